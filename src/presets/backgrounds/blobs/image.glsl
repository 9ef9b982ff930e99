void mainImage(out vec4 color, in vec2 pixel) {
  vec4 here = readField(field, pixel / iResolution.xy);
  float pixelWidth = inversesqrt(iCanvasSize.x * iCanvasSize.y) / scale;
  float blur = 2.4 * length(here.yz) * pixelWidth + .05 * softness * softness + 1e-6;
  float cover = smoothstep(-blur, blur, here.x);
  vec3 normal = normalize(vec3(here.yz, sqrt(max(here.x, 0.) + .02 * softness + 1e-4)));

  // Like jelly: the colour turns with the surface, light gathers at the far rim, and a window is mirrored on top.
  float facing = dot(normal.xy, vec2(-.55, .83)), rim = (1. - normal.z) * (1. - normal.z);
  color = colorRampRead(ramp, here.w + .3 * facing * cover);
  float window = smoothstep(.86, 1., dot(normal, vec3(-.36, .56, .746)));
  float light = cover * gloss * (.5 * window * window * window + rim * (.3 + .5 * facing * facing));
  color.rgb *= 1. - cover * gloss * .5 * (1. - color.rgb) * smoothstep(-.5, .7, -facing) * normal.z;
  color.rgb = mix(color.rgb, vec3(1), light * (1. - softness));
  color.a *= mix(.5 * glow * exp(45. * min(here.x, 0.)), 1., cover);
  color = finish(color, background, grain, pixel);
}
