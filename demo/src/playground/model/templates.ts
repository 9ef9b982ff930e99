/** The code that new projects and new passes start with. */
import type { Project } from './project.js';

export const STARTER: Project = {
  title: 'Untitled',
  passes: [
    {
      name: 'Trail',
      type: 'buffer',
      channels: [{ index: 0, pass: 'Trail' }],
      code: `// This buffer reads its own previous frame through iChannel0.
// Edit it: the picture follows as you type, and keeps what it has drawn.

vec3 tint(float t) {
  return mix(vec3(0.1, 0.2, 1.3), vec3(1.5, 0.25, 0.2), 0.5 + 0.5 * cos(t));
}

void mainImage(out vec4 color, in vec2 at) {
  vec2 p = (at - 0.5 * iResolution.xy) / iResolution.y;

  // The last frame, a little turned, enlarged and faded.
  vec2 from = p - (0.45 * p + twist * vec2(-p.y, p.x)) / 60.0;
  vec2 uv = 0.5 + from * iResolution.y / iResolution.xy;
  vec3 light = fade * texture(iChannel0, uv).rgb;

  // A wobbling ring, which a drag moves.
  if (iMouse.z > 0.0) p = (at - iMouse.xy) / iResolution.y;
  float angle = atan(p.y, p.x);
  float radius = 0.15 + 0.035 * sin(5.0 * angle + 1.5 * iTime);
  float ring = exp(-420.0 * abs(length(p) - radius));
  float pulse = pow(0.5 + 0.5 * cos(11.0 * iTime), 24.0);
  light += (0.03 + 1.2 * pulse) * ring * tint(angle + iTime);

  color = vec4(light, 1.0);
}
`,
    },
    {
      name: 'Image',
      type: 'image',
      channels: [{ index: 0, pass: 'Trail' }],
      code: `void mainImage(out vec4 color, in vec2 at) {
  vec3 light = texelFetch(iChannel0, ivec2(at), 0).rgb;
  color = vec4(paper + 1.0 - exp(-2.0 * light), 1.0);
}
`,
    },
  ],
  uniforms: [
    { name: 'fade', type: 'float', value: '0.992', min: 0.9, max: 1 },
    { name: 'twist', type: 'float', value: '0.3', min: -2, max: 2 },
    { name: 'paper', type: 'color', value: '#0b0a14' },
  ],
};

const imageOnly = (code: string): Project => ({
  title: 'Untitled',
  passes: [{ name: 'Image', type: 'image', channels: [], code }],
  uniforms: [],
});

export const BLANK = imageOnly(`void mainImage(out vec4 color, in vec2 at) {
  vec2 uv = at / iResolution.xy;
  color = vec4(uv, 0.6 + 0.4 * sin(iTime), 1.0);
}
`);

/** For a picture or video that is dropped before anything else has been begun. */
export const PICTURE_VIEWER = imageOnly(`void mainImage(out vec4 color, in vec2 at) {
  // The picture covers the canvas and keeps its shape.
  vec2 size = iChannelResolution[0].xy;
  vec2 fit = iResolution.xy / size;
  vec2 uv = 0.5 + (at - 0.5 * iResolution.xy) / (size * max(fit.x, fit.y));

  uv.x += 0.002 * sin(40.0 * uv.y + 2.0 * iTime);
  color = texture(iChannel0, uv);
}
`);

/** What the editor shows for a project that is only layers. Until it is edited, the markup goes without it. */
export const OVER_LAYERS = `// iChannel0 is the result of the layers. Change it here.
void mainImage(out vec4 color, in vec2 at) {
  vec2 uv = at / iResolution.xy;
  color = texture(iChannel0, uv);
}
`;

export const NEW_PASSES = {
  buffer: {
    label: 'Buffer',
    code: `void mainImage(out vec4 color, in vec2 at) {
  vec4 before = texelFetch(iChannel0, ivec2(at), 0);
  color = mix(before, vec4(at / iResolution.xy, 0.5, 1.0), 0.02);
}
`,
  },
  cubemap: {
    label: 'Cube',
    code: `void mainCubemap(out vec4 color, in vec2 at, in vec3 origin, in vec3 direction) {
  color = vec4(0.5 + 0.5 * direction, 1.0);
}
`,
  },
  common: { label: 'Common', code: '// This code goes before that of every other pass.\n' },
  sound: {
    label: 'Sound',
    code: `vec2 mainSound(int index, float time) {
  return vec2(0.3 * sin(6.2832 * 330.0 * time) * exp(-4.0 * fract(time)));
}
`,
  },
};
