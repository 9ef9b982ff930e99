import type { ReactElement } from 'react';
import type { Value } from './attributes.js';
import type { Setting } from './catalog.js';
import { Colors } from './colors.js';
import { RangeControl, ToggleControl } from './wordpress.js';

interface Props {
  setting: Setting;
  value: Value;
  onChange(value: Value): void;
}

/** The swatches, switch or sliders for one of a preset's uniforms. */
export function SettingControl({ setting: { kind, label, ranges }, value, onChange }: Props): ReactElement {
  if (kind === 'switch') return <ToggleControl label={label} checked={Boolean(value)} onChange={onChange} />;
  const parts = [value].flat();
  if (kind !== 'numbers') {
    const isList = kind === 'colors';
    return (
      <Colors
        label={label}
        colors={parts.map(String)}
        isList={isList}
        onChange={(colors) => onChange(isList ? colors : colors[0])}
      />
    );
  }
  const numbers = parts.map(Number);
  return (
    <>
      {ranges.map((range, index) => (
        <RangeControl
          key={index}
          label={ranges.length > 1 ? `${label} ${'xyzw'[index]}` : label}
          value={numbers[index]}
          onChange={(next) => onChange(numbers.map((old, i) => (i === index ? (next ?? old) : old)))}
          {...range}
          __nextHasNoMarginBottom
        />
      ))}
    </>
  );
}
