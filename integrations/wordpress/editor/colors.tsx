/** A row of swatches, each of which opens the theme's palette and a colour picker. */
import type { ReactElement } from 'react';
import { MAX_COLORS } from '../../../src/runtime/pipeline/pipeline.js';
import {
  __,
  BaseControl,
  Button,
  ColorIndicator,
  ColorPalette,
  Dropdown,
  type PaletteColor,
  sprintf,
  useSettings,
} from './wordpress.js';

/** A colour of the palette is stored by its name, so that it follows a change of the site's styles. */
function toStored(color: string, palette: PaletteColor[]): string {
  const named = palette.find((each) => each.color === color);
  return named ? `var(--wp--preset--color--${named.slug}, ${color})` : color;
}

function toShown(stored: string, palette: PaletteColor[]): string {
  const [, slug, fallback] = /^var\(--wp--preset--color--([^,]+), (.*)\)$/.exec(stored) ?? [];
  return palette.find((each) => each.slug === slug)?.color ?? fallback ?? stored;
}

function usePalette(): PaletteColor[] {
  const [theme, custom = [], standard = []] = useSettings(
    'color.palette.theme',
    'color.palette.custom',
    'color.palette.default',
  );
  return [...(theme ?? standard), ...custom];
}

interface Props {
  label: string;
  colors: string[];
  /** Whether colours can be added and removed. */
  isList: boolean;
  onChange(colors: string[]): void;
}

export function Colors({ label, colors, isList, onChange }: Props): ReactElement {
  const palette = usePalette();
  const replace = (index: number, ...others: string[]): void =>
    onChange(colors.flatMap((color, i) => (i === index ? others : color)));
  /* translators: 1: the name of a setting, such as "Colours". 2: the place of a colour in that list. */
  const nameOf = (index: number): string =>
    isList ? sprintf(__('%1$s: colour %2$d', 'shader-canvas'), label, index + 1) : label;

  const swatch = (color: string, index: number): ReactElement => (
    <Dropdown
      key={index}
      popoverProps={{ placement: 'left-start', shift: true }}
      renderToggle={({ onToggle }) => (
        <Button label={nameOf(index)} onClick={onToggle}>
          <ColorIndicator colorValue={toShown(color, palette)} />
        </Button>
      )}
      renderContent={({ onClose }) => (
        <div className="shader-canvas-palette shader-canvas-fields">
          <ColorPalette
            colors={palette}
            value={toShown(color, palette)}
            clearable={false}
            enableAlpha
            onChange={(next) => next && replace(index, toStored(next, palette))}
          />
          {isList && colors.length > 1 && (
            <Button
              variant="tertiary"
              isDestructive
              onClick={() => {
                onClose();
                replace(index);
              }}
            >
              {__('Remove this colour', 'shader-canvas')}
            </Button>
          )}
        </div>
      )}
    />
  );

  return (
    <BaseControl __nextHasNoMarginBottom>
      <BaseControl.VisualLabel>{label}</BaseControl.VisualLabel>
      <div className="shader-canvas-swatches">
        {colors.map(swatch)}
        {isList && colors.length < MAX_COLORS && (
          <Button
            icon="plus-alt2"
            label={__('Add a colour', 'shader-canvas')}
            onClick={() => onChange([...colors, colors[0]])}
          />
        )}
      </div>
    </BaseControl>
  );
}
