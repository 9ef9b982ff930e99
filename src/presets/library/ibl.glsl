// Light from an environment. `environment` is a channel with prefilter="ggx", `table` is builtin:brdf-lut, and
// directions are unit vectors that point away from the surface. Roughness is perceptual: alpha = roughness².

// The roughness of the levels with faces of 8, 16, 32 and so on. The largest, level 0, is a mirror instead.
const float ibl_levels[7] = float[](1., .58, .37, .22, .105, .07, .045);
const float ibl_dielectric = .04;

int ibl_lastMip(samplerCube environment) {
  return clamp(int(round(log2(float(textureSize(environment, 0).x)))) - 3, 1, 7);
}

// A measure of a lobe's width. A blend of two levels that is linear in it has the width of the true lobe.
float ibl_width(float roughness) { return roughness * roughness / (1. + 3. * roughness * roughness); }

// SwiftShader reads the wrong face at a cube's exact corners, so ties are broken.
vec3 ibl_read(samplerCube environment, vec3 direction, float mip) {
  return textureLod(environment, direction * vec3(1.000002, 1.000001, 1), mip).rgb;
}

float iblRoughnessToMip(samplerCube environment, float roughness) {
  int last = ibl_lastMip(environment);
  float width = ibl_width(max(roughness, 0.)), mip = clamp(roughness / ibl_levels[last - 1], 0., 1.);
  for (int i = 1; i < 7; i++) {
    float sharper = ibl_width(ibl_levels[i]), rougher = ibl_width(ibl_levels[i - 1]);
    mip += i < last ? clamp((width - sharper) / (rougher - sharper), 0., 1.) : 0.;
  }
  return mip;
}

float iblMipToRoughness(samplerCube environment, float mip) {
  int last = ibl_lastMip(environment);
  if (mip <= 1.) return max(mip, 0.) * ibl_levels[last - 1];
  float fromEnd = max(float(last) - mip, 0.);
  int i = min(int(fromEnd), 5);
  float width = mix(ibl_width(ibl_levels[i]), ibl_width(ibl_levels[i + 1]), fromEnd - float(i));
  return sqrt(width / (1. - 3. * width));
}

// The environment around `direction`, as a surface of this roughness blurs it.
vec3 prefilteredRadiance(samplerCube environment, vec3 direction, float roughness) {
  return ibl_read(environment, direction, iblRoughnessToMip(environment, roughness));
}

// A rough surface reflects most from between the mirror direction and its normal (Lagarde and de Rousiers 2014).
vec3 iblDominantDirection(vec3 normal, vec3 view, float roughness) {
  float alpha = roughness * roughness, gloss = max(1. - alpha, 0.);
  return normalize(mix(normal, reflect(-view, normal), gloss * (sqrt(gloss) + alpha)));
}

// The split sum's second factor (Karis 2013): after one bounce, a surface reflects f0 * x + y of uniform light.
vec2 iblBrdf(sampler2D table, float NdotV, float roughness) {
  return textureLod(table, clamp(vec2(NdotV, roughness), 0., 1.), 0.).xy;
}

// What it reflects after further bounces between its microfacets (Fdez-Agüera 2019). Without it rough metal is dark.
vec3 iblMultiScatter(vec2 brdf, vec3 f0) {
  vec3 again = (f0 + (1. - f0) / 21.) * (1. - brdf.x - brdf.y);
  return (f0 * brdf.x + brdf.y) * again / (1. - again);
}

// Reflection after one bounce.
vec3 iblSpecular(samplerCube environment, sampler2D table, vec3 normal, vec3 view, vec3 f0, float roughness) {
  vec2 brdf = iblBrdf(table, dot(normal, view), roughness);
  vec3 direction = iblDominantDirection(normal, view, roughness);
  return prefilteredRadiance(environment, direction, roughness) * (f0 * brdf.x + brdf.y);
}

// What a white matt surface sends out: irradiance / π. At roughness 1 the GGX lobe is the cosine lobe, so this takes a
// channel with prefilter="ggx" as well as one with prefilter="irradiance".
vec3 iblDiffuse(samplerCube environment, vec3 normal) {
  return ibl_read(environment, normal, float(ibl_lastMip(environment)));
}

// The same from a channel with prefilter="sh" (Ramamoorthi and Hanrahan 2001). Nine terms cannot hold a sun: they ring
// below zero on its far side. A `window` of 1 damps the bands by the least that rules this out; 0 leaves them exact.
vec3 iblHarmonics(sampler2D coefficients, vec3 normal, float window) {
  vec3 n = normal;
  vec2 bands = vec2(2. / 3., .25) * mix(vec2(1), vec2(.866025, .8), window);
  vec3 linear = .488603 * bands.x * n.yzx;
  vec3 mixed = 1.092548 * bands.y * n.xyx * n.yzz;
  vec2 squared = bands.y * vec2(.315392 * (3. * n.z * n.z - 1.), .546274 * (n.x * n.x - n.y * n.y));
  float basis[9] = float[](.282095, linear.x, linear.y, linear.z, mixed.x, mixed.y, squared.x, mixed.z, squared.y);
  vec3 sum = vec3(0);
  for (int i = 0; i < 9; i++) sum += basis[i] * texelFetch(coefficients, ivec2(i, 0), 0).rgb;
  return sum;
}

vec3 iblDiffuse(sampler2D coefficients, vec3 normal) { return max(iblHarmonics(coefficients, normal, 0.), 0.); }

// All that a metal/roughness surface sends to the eye. Metal and non-metal are worked out apart and then blended, since
// blending their f0 first loses light at partial metalness.
vec3 iblShade(
  samplerCube environment, sampler2D table, vec3 normal, vec3 view, vec3 baseColor, float metalness, float roughness
) {
  vec2 brdf = iblBrdf(table, dot(normal, view), roughness);
  vec3 coatOnce = vec3(ibl_dielectric * brdf.x + brdf.y), coatAgain = iblMultiScatter(brdf, vec3(ibl_dielectric));
  vec3 mirrored = mix(coatOnce, baseColor * brdf.x + brdf.y, metalness);
  vec3 underCoat = baseColor * (1. - coatOnce - coatAgain);
  vec3 scattered = mix(coatAgain + underCoat, iblMultiScatter(brdf, baseColor), metalness);
  vec3 radiance = prefilteredRadiance(environment, iblDominantDirection(normal, view, roughness), roughness);
  return mirrored * radiance + scattered * iblDiffuse(environment, normal);
}
