// One texel of an environment under a wide GGX lobe: the sum over a small level, each texel weighted by D(h)·(N·L).
// The sheet holds (light * area, area).

uniform float alpha2;
// The variance along each axis, in square radians, that the pyramid and a lookup in the result add to the lobe at
// the centre of a face. Elsewhere texels are smaller.
uniform float blur;

void main() {
  vec3 normal = ownNormal();
  float ownBlur = blur * areaAt(placeOf(ownTexel(), side));
  vec4 sum = vec4(0);
  // Of two opposite texels only one is above the horizon, so three faces cover all six.
  for (int face = 0; face < 6; face += 2) {
    // The opposite face runs backwards along one axis.
    ivec2 backwards = face == 2 ? ivec2(1, 0) : ivec2(0, 1), turn = 1 - 2 * backwards;
    ivec2 near = cornerOf(face, sheetSide), far = cornerOf(face + 1, sheetSide) + backwards * (sheetSide - 1);
    for (int y = 0; y < sheetSide; y++) {
      vec3 start = directionOf(face, placeOf(vec2(0, y) + .5, float(sheetSide)));
      vec3 stride = directionOf(face, placeOf(vec2(1, y) + .5, float(sheetSide))) - start;
      for (int x = 0; x < sheetSide; x++) {
        vec3 light = start + float(x) * stride;
        float cosine = dot(normal, light) * inversesqrt(dot(light, light)), NdotL = abs(cosine);
        // D is in proportion to peak². Taking away blur / 2 times its Laplacian undoes the blur, to first order.
        float peak = 1. / (1. - NdotL + alpha2 * (1. + NdotL));
        float sharpened = 1. - ownBlur * (1. - alpha2) * peak * (4. - 12. * alpha2 * peak);
        ivec2 at = cosine < 0. ? far + turn * ivec2(x, y) : near + ivec2(x, y);
        sum += texelFetch(sheet, at, 0) * (NdotL * peak * peak * sharpened);
      }
    }
  }
  color = vec4(clamp(sum.rgb / sum.a, -ceiling, ceiling), 1);
}
