// llms.txt: all that a language model needs to write the markup, from the manifest and the presets.
import { elementsOf, isFlag, keywordsOf } from './analyze.mjs';

const INTRODUCTION = `# shader-canvas

> Custom elements that put a shader on a web page: a preset, a Shadertoy export, or GLSL passes declared in HTML, run by a small WebGL2 runtime.

The package, \`shader-canvas-element\`, is not published, and no CDN has it. A site hosts \`dist/shader-canvas.js\` with the \`chunks\` folder beside it, or installs a tarball from \`npm pack\` and imports \`shader-canvas-element\`.

\`\`\`html
<script type="module" src="dist/shader-canvas.js"></script>

<!-- A background. The element is a block, full width and 16:9, unless CSS says otherwise. -->
<shader-canvas preset="mesh" colors="#fff6ee, coral, teal" alt=""></shader-canvas>

<!-- Content (an img, picture, video, svg or heading) under layers, each of which works on the picture so far. -->
<shader-canvas>
  <img src="lake.jpg" alt="A lake" width="1200" height="800">
  <shader-pass preset="halftone" look="newsprint">
    <shader-uniform name="size" value="var(--dot, 7px)"></shader-uniform>
  </shader-pass>
  <shader-pass preset="rays" blend="screen"></shader-pass>
</shader-canvas>

<!-- GLSL ES 3.00, with Shadertoy's mainImage and uniforms. -->
<shader-canvas alt="A gradient">
  <script type="x-shader/x-fragment">
    void mainImage(out vec4 color, in vec2 at) { color = vec4(at / iResolution.xy, 0.5 + 0.5 * sin(iTime), 1.0); }
  </script>
</shader-canvas>
\`\`\`

Every tag needs its end tag. Every attribute is live, and has a camel-case property.`;

const code = (text) => `\`${text}\``;
const item = (name, ...facts) => `- ${code(name)}: ${facts.filter(Boolean).join(' ').replaceAll('\n', ' ')}`;
const list = (title, items) => (items.length ? [`${title}:`, items.join('\n')] : []);

function attributeItem(attribute) {
  const { name, description, default: initial = 'null' } = attribute;
  const keywords = keywordsOf(attribute).map(code).join(', ');
  return item(
    name,
    description,
    isFlag(attribute) ? 'Takes no value.' : keywords && `One of ${keywords}.`,
    !/^(null|false)$/.test(initial) && `Default: ${code(initial.replaceAll("'", ''))}.`,
  );
}

function memberItem({ kind, name, parameters = [], description }) {
  return item(kind === 'method' ? `${name}(${parameters.map((each) => each.name).join(', ')})` : name, description);
}

const elementSection = ({ tagName, description, attributes, members, events = [] }) => [
  `## <${tagName}>`,
  description,
  ...list('Attributes', attributes.map(attributeItem)),
  ...list('Properties and methods', members.filter(({ attribute }) => !attribute).map(memberItem)),
  ...list(
    'Events',
    events.map((event) => item(event.name, event.description)),
  ),
];

function uniformText({ name, value, min, max, label }) {
  const range = min === undefined || max === undefined ? '' : `, ${min} to ${max}`;
  return `${code(name)} (${label ?? name}: ${[value].flat().join(' ')}${range})`;
}

const presetItem = ({ name, description, takesPicture, looks = {}, uniforms = [] }) =>
  item(
    name,
    description,
    takesPicture && 'Takes content.',
    Object.keys(looks).length && `Looks: ${Object.keys(looks).map(code).join(', ')}.`,
    uniforms.length && `Uniforms: ${uniforms.map(uniformText).join(', ')}.`,
  );

/** Each preset is its data, with its `name` and whether it `takesPicture`. */
export function llmsText(manifest, presets) {
  const families = [...new Set(presets.map(({ family }) => family))];
  const sections = [
    INTRODUCTION,
    ...elementsOf(manifest).flatMap(elementSection),
    '## Presets',
    'Each uniform is given with its label, its default and its useful range. `<shader-uniform name value>` sets it.',
    ...families.flatMap((family) => [
      `### ${family}`,
      presets
        .filter((each) => each.family === family)
        .map(presetItem)
        .join('\n'),
    ]),
  ];
  return `${sections.join('\n\n')}\n`;
}
