vec4 filtered(vec2 at, vec2 uv, vec4 plain) {
  vec3 light = textureLod(halo, uv, 0.).rgb;
  light = max(mix(vec3(postLuminance(light)), light, saturation), 0.) * tint * tint;
  // As on film, more light brings a colour ever nearer to white, and nothing clips.
  light = 1. - exp2(-2. * amount * intensity * light);
  vec3 lit = sqrt(mix(plain.rgb * plain.rgb, vec3(1), light)), glow = sqrt(light);
  // Over the page, the glow is as opaque as its strongest primary, and it dies away before the canvas's border.
  vec2 room = smoothstep(0., .16 * min(iResolution.x, iResolution.y), min(at, iResolution.xy - at));
  vec4 outside = spill * room.x * room.y * vec4(glow, max(glow.r, max(glow.g, glow.b)));
  vec4 color = straight(mix(outside, vec4(lit, 1), plain.a));
  return vec4(colorDither(color, at).rgb, color.a);
}
