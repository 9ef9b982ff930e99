/** The parts of WordPress's `wp` global that the block uses. Its own typings would add hundreds of packages. */
import type * as React from 'react';

type Component<Props = object> = React.FC<Props & { className?: string; children?: React.ReactNode }>;
type Field<T, Props = object> = Component<
  { label: string; help?: string; value: T; onChange(value: T): void; __nextHasNoMarginBottom?: boolean } & Props
>;
type BoxProps = React.HTMLAttributes<HTMLDivElement>;

export interface Block<A = object> {
  name: string;
  attributes: A;
  innerBlocks: Block[];
}

/** A file of the media library. */
export interface Attachment {
  id: number;
  url: string;
  type?: string;
  alt?: string;
  width?: number;
  height?: number;
}

export interface PaletteColor {
  name: string;
  slug: string;
  color: string;
}

interface ButtonProps {
  onClick(): void;
  variant?: 'primary' | 'secondary' | 'tertiary';
  icon?: string;
  label?: string;
  title?: string;
  disabled?: boolean;
  isDestructive?: boolean;
  isPressed?: boolean;
}

interface WordPress {
  element: typeof React;
  i18n: { __(text: string, domain: 'shader-canvas'): string; sprintf(format: string, ...values: unknown[]): string };
  blocks: {
    registerBlockType(name: string, settings: object): void;
    createBlock(name: string, attributes: object, innerBlocks?: Block[]): Block;
  };
  blockEditor: {
    BlockControls: Component<{ group: string }>;
    InspectorControls: Component;
    InnerBlocks: { Content: Component };
    MediaUploadCheck: Component;
    MediaUpload: Component<{
      allowedTypes: string[];
      onSelect(file: Attachment): void;
      render(modal: { open(): void }): React.ReactNode;
    }>;
    useBlockProps(props?: BoxProps): BoxProps;
    useInnerBlocksProps(props: BoxProps, options: { renderAppender?: false }): BoxProps;
    useSettings(...paths: `color.palette.${string}`[]): (PaletteColor[] | undefined)[];
    store: unknown;
  };
  data: {
    useDispatch(store: unknown): {
      insertBlock(block: Block, index: undefined, parent: string): void;
      __unstableMarkNextChangeAsNotPersistent(): void;
    };
  };
  components: {
    BaseControl: Component<{ __nextHasNoMarginBottom: boolean }> & { VisualLabel: Component };
    Button: Component<ButtonProps>;
    ColorIndicator: Component<{ colorValue: string }>;
    ColorPalette: Component<{
      colors: PaletteColor[];
      value: string;
      clearable: boolean;
      enableAlpha: boolean;
      onChange(color?: string): void;
    }>;
    Dropdown: Component<{
      popoverProps: object;
      renderToggle(state: { onToggle(): void }): React.ReactNode;
      renderContent(state: { onClose(): void }): React.ReactNode;
    }>;
    FocalPointPicker: Field<{ x: number; y: number }, { url: string }>;
    Modal: Component<{ title: string; size: 'large' | 'fill'; onRequestClose(): void }>;
    Notice: Component<{ status: 'error' | 'warning'; isDismissible: boolean }>;
    PanelBody: Component<{ title: string; initialOpen?: boolean }>;
    Placeholder: Component<{ icon: React.ReactNode; label: string; instructions: string }>;
    RangeControl: Field<number | undefined, { min: number; max: number; step?: number }>;
    SelectControl: Field<string, { options: { label: string; value: string }[] }>;
    TabPanel: React.FC<{
      className: string;
      tabs: { name: string; title: string }[];
      initialTabName?: string;
      children(tab: { name: string }): React.ReactNode;
    }>;
    TextControl: Field<string>;
    TextareaControl: Field<string, { rows: number; spellCheck?: boolean; dir?: string }>;
    ToggleControl: Component<{ label: string; help?: string; checked: boolean; onChange(checked: boolean): void }>;
    ToolbarButton: Component<ButtonProps>;
    __experimentalUnitControl: Field<string | undefined, { min: number }>;
  };
}

declare const wp: WordPress;
declare const shaderCanvasUrl: string;

/** The address of the plugin's folder. */
export const PLUGIN_URL = shaderCanvasUrl;

export const { createElement, useEffect, useId, useMemo, useRef, useState } = wp.element;
export const { __, sprintf } = wp.i18n;
export const { createBlock, registerBlockType } = wp.blocks;
export const { useDispatch } = wp.data;
export const { BlockControls, InnerBlocks, InspectorControls, MediaUpload, MediaUploadCheck } = wp.blockEditor;
export const { store: blockEditorStore, useBlockProps, useInnerBlocksProps, useSettings } = wp.blockEditor;
export const { BaseControl, Button, ColorIndicator, ColorPalette, Dropdown, FocalPointPicker, Modal } = wp.components;
export const { Notice, PanelBody, Placeholder, RangeControl, SelectControl, TabPanel, TextControl } = wp.components;
export const { TextareaControl, ToggleControl, ToolbarButton, __experimentalUnitControl: UnitControl } = wp.components;
