vec4 shaded(vec2 at, vec2 uv) {
  vec4 form = textureLod(relief, uv, 0.);
  // The mark is a vessel of glass, and bends the view of the smoke within.
  vec4 air = textureLod(plume, uv - form.w * form.xy * min(form.z, 6.) * iPixelRatio / iResolution.xy, 0.);
  // Even layers of air, once folded, are veils: dense where they are seen edge on.
  vec2 layers = abs(2. * fract(air.yz * vec2(2.6, 1.9) + air.zy * .6) - 1.);
  layers = layers * layers * (3. - 2. * layers);
  float crest = layers.x * layers.x * layers.x;
  float veil = .35 * crest + .3 * crest * crest * crest + .4 * layers.y * layers.y;
  // Folds finer than the plume's texels blur into an even haze.
  veil = mix(veil, .3, smoothstep(.03, .13, air.w));

  float thick = 1. - exp(-density * 7. * air.x * (.12 + veil) * room(at));
  float inner = .24 + .68 * veil + .2 * dot(form.xy, form.xy) * (.8 + dot(form.xy, vec2(-.5, .8)));
  // The outline and thin strokes keep one colour, so that the mark can be read through any smoke. Over a page, which
  // may be white, it is not the palest.
  float outline = max(1. - smoothstep(.4, 1.8, form.z), hairline(form));
  inner = mix(inner, iTransparent && postLuminance(background) < .5 ? .3 : 1., .7 * outline);
  vec4 color = colorRampRead(ramp, mix(.6 * thick * thick, mix(inner, 1., solid), form.w));
  return vec4(color.rgb, 1) * color.a * mix(thick, 1., form.w);
}
