import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { FILTERS, PREFILTERS, WRAPS } from '../../../../src/runtime/pipeline/pipeline.js';
import { iconButton } from '../../shared/icons.js';
import { valueOf } from '../../shared/light-element.js';
import { freeIndex, setChannel, withDetails, withSource } from '../model/edits.js';
import type { ProjectChannel, Source } from '../model/project.js';
import { pickFiles } from '../transfer/disk.js';
import { MEDIA_TYPES } from '../transfer/media.js';
import { takeForChannel } from '../transfer/take-files.js';
import type { Workspace } from '../workspace.js';
import { reads, sourcesFor } from './channel-sources.js';
import { disclosure, flagField, keywordField, textField } from './fields.js';

const FILE_TYPES = ['image', 'cubemap', 'video', 'audio', 'volume'];

/** With no source, the channel goes. */
type Choose = (source?: Source) => void;

function picker(workspace: Workspace, channel: ProjectChannel, choose: Choose): TemplateResult {
  const groups = Object.entries(sourcesFor(workspace.project)).filter(([, offers]) => offers.length);
  const all = groups.flatMap(([, offers]) => offers);
  const chosen = all.find(([, source]) => reads(channel, source));
  const missing = ({ file }: Source): string => (file && !workspace.files.blob(file) ? ' (missing)' : '');
  const getsLayers = workspace.project.layers?.length && workspace.pass.type === 'image' && !channel.index;
  return html`<select
    id="channel-${channel.index}"
    @change=${(event: Event) => choose(all[Number(valueOf(event))]?.[1])}
  >
    <option value="-1" .selected=${live(!chosen)}>${getsLayers ? 'The layers' : 'Nothing'}</option>
    ${groups.map(
      ([heading, offers]) =>
        html`<optgroup label=${heading}>
          ${offers.map(
            (offer) =>
              html`<option value=${all.indexOf(offer)} .selected=${live(offer === chosen)}>
                ${offer[0]}${missing(offer[1])}
              </option>`,
          )}
        </optgroup>`,
    )}
  </select>`;
}

function options(channel: ProjectChannel, set: (changes: Partial<ProjectChannel>) => void): TemplateResult[] {
  const { name, filter, wrap, vflip, srgb, prefilter, type, src, file } = channel;
  return [
    textField('Name in GLSL', name, (name) => set({ name })),
    keywordField('Filter', filter, FILTERS, (filter) =>
      set({ ...withDetails(channel, { glFilters: undefined }), filter }),
    ),
    keywordField('Wrap', wrap, WRAPS, (wrap) => set({ wrap })),
    flagField('Flip', vflip, (vflip) => set({ vflip })),
    flagField('Decode sRGB', srgb, (srgb) => set({ srgb })),
    keywordField('Prefilter', prefilter, PREFILTERS, (prefilter) => set({ prefilter })),
    ...(file || src ? [keywordField('Read as', type, FILE_TYPES, (type) => set({ type }))] : []),
  ];
}

function row(workspace: Workspace, index: number): TemplateResult {
  const existing = workspace.pass.channels.find((channel) => channel.index === index);
  const channel = existing ?? { index };
  const put = (next?: ProjectChannel): void =>
    workspace.edit(setChannel(workspace.project, workspace.selected, index, next));
  // A prefilter is for an environment, and would make a cube of whatever came in its place.
  const choose: Choose = (source) => {
    const cube = source?.type === 'cubemap' || source?.src === 'builtin:sky';
    put(source && { ...withSource(channel, source), prefilter: cube ? channel.prefilter : undefined });
  };
  const upload = (): void => pickFiles(MEDIA_TYPES, false, ([file]) => void takeForChannel(workspace, file, index));
  const setAddress = (src?: string): void => put(src ? withSource(channel, { src }) : undefined);
  return html`<div class="row" data-channel=${index}>
    <label for="channel-${index}"
      >iChannel${index}${channel.name ? html` <small>${channel.name}</small>` : nothing}</label
    >
    ${picker(workspace, channel, choose)} ${iconButton('upload', `Choose a file for iChannel${index}`, upload)}
    ${disclosure(`Options of iChannel${index}`, [
      existing ? options(channel, (changes) => put({ ...channel, ...changes })) : nothing,
      textField('Address', channel.src, setAddress, 'https://…'),
    ])}
  </div>`;
}

/** The channels of the pass that is in the editor, and an empty one to fill. */
export function channelPanel(workspace: Workspace): TemplateResult | typeof nothing {
  const { pass } = workspace;
  if (pass.type === 'common') return nothing;
  const indices = [...pass.channels.map(({ index }) => index), freeIndex(pass) ?? []].flat().sort((a, b) => a - b);
  return html`<section class="panel" aria-labelledby="channels">
    <h2 id="channels">Channels of ${pass.name}</h2>
    ${indices.map((index) => row(workspace, index))}
  </section>`;
}
