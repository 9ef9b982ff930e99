// Light from lamps. Directions are unit vectors that point away from the surface: `view` to the eye, `light` to the
// lamp. Each model returns what reaches the eye from a unit of light, N·L included: multiply it by the lamp's colour.

const float lighting_pi = 3.14159265;
// What glass, water, paint and most other non-metals reflect when seen head-on.
const float LIGHTING_DIELECTRIC = .04;
// A perfect mirror would show a point light as an infinitely bright point, which no pixel hits.
const float LIGHTING_MIN_ROUGHNESS = .045;

// Phong 1975: the highlight falls off with the angle between the eye and the mirrored light.
vec3 lightingPhong(vec3 normal, vec3 view, vec3 light, vec3 diffuse, vec3 specular, float shininess) {
  float facing = dot(normal, light);
  if (facing <= 0.) return vec3(0);
  return diffuse * facing + specular * pow(max(dot(reflect(-light, normal), view), 1e-9), shininess);
}

// Halfway between two directions. Opposite ones give zero rather than NaN.
vec3 lighting_halfway(vec3 view, vec3 light) {
  vec3 sum = view + light;
  return sum * inversesqrt(max(dot(sum, sum), 1e-12));
}

// Blinn 1977: the same by the half vector, which stretches highlights at grazing angles as real ones are.
vec3 lightingBlinnPhong(vec3 normal, vec3 view, vec3 light, vec3 diffuse, vec3 specular, float shininess) {
  float facing = dot(normal, light);
  if (facing <= 0.) return vec3(0);
  return diffuse * facing + specular * pow(max(dot(normal, lighting_halfway(view, light)), 1e-9), shininess);
}

// The density of microfacets that face along the half vector (Walter et al. 2007), with alpha = roughness².
float lightingGgx(float NdotH, float roughness) {
  float alpha = roughness * roughness;
  float k = alpha / (max(1. - NdotH * NdotH, 0.) + NdotH * NdotH * alpha * alpha);
  return k * k / lighting_pi;
}

// The share of them that both eye and lamp can see, over 4 N·V N·L: height-correlated Smith (Heitz 2014).
float lightingSmith(float NdotV, float NdotL, float roughness) {
  float alpha2 = roughness * roughness * roughness * roughness;
  return .5 / max(NdotL * sqrt(mix(NdotV * NdotV, 1., alpha2)) + NdotV * sqrt(mix(NdotL * NdotL, 1., alpha2)), 1e-7);
}

// The share of them that is not hidden from one direction, by Schlick's fit. Karis 2013 takes `k` as
// (roughness + 1)² / 8 for lamps, and as roughness² / 2 for an environment. The second form is for eye and lamp.
float lightingSchlickGgx(float cosine, float k) { return max(cosine, 0.) / max(mix(cosine, 1., k), 1e-7); }
float lightingSchlickGgx(float NdotV, float NdotL, float k) {
  return lightingSchlickGgx(NdotV, k) * lightingSchlickGgx(NdotL, k);
}

// Reflectance rises from `f0` head-on to 1 at a grazing angle (Schlick 1994).
vec3 lightingSchlick(float cosine, vec3 f0) {
  float m = clamp(1. - cosine, 0., 1.);
  return mix(f0, vec3(1), m * m * m * m * m);
}

// Cook-Torrance over a Lambert base, with glTF's metal/roughness parameters. A white matt surface returns about 1/π.
vec3 lightingCookTorrance(vec3 normal, vec3 view, vec3 light, vec3 baseColor, float metalness, float roughness) {
  float NdotL = dot(normal, light);
  if (NdotL <= 0.) return vec3(0);
  roughness = clamp(roughness, LIGHTING_MIN_ROUGHNESS, 1.);
  vec3 halfway = lighting_halfway(view, light);
  float VdotH = dot(view, halfway);
  float lobe = lightingGgx(dot(normal, halfway), roughness);
  lobe *= lightingSmith(max(dot(normal, view), 0.), NdotL, roughness);
  vec3 dielectric = mix(baseColor / lighting_pi, vec3(lobe), lightingSchlick(VdotH, vec3(LIGHTING_DIELECTRIC)));
  return mix(dielectric, lobe * lightingSchlick(VdotH, baseColor), metalness) * NdotL;
}

// What arrives at `position` from a point light, by the inverse-square law. Sets `light` to the direction of the lamp.
vec3 lightingPoint(vec3 position, vec3 lampPosition, vec3 intensity, out vec3 light) {
  vec3 offset = lampPosition - position;
  float distance2 = max(dot(offset, offset), 1e-8);
  light = offset * inversesqrt(distance2);
  return intensity / distance2;
}

// Point `index` of `count` that fill the unit square evenly: index / count, and the index with its bits reversed.
vec2 lightingHammersley(int index, int count) {
  uint bits = uint(index), mask = 0xffffffffu;
  for (int width = 16; width > 0; width >>= 1) {
    mask ^= mask << width;
    bits = (bits >> width & mask) | (bits & mask) << width;
  }
  return vec2(float(index) / float(count), float(bits >> 8) / 16777216.);
}

// Tangent, bitangent and normal as the columns of a rotation, with no direction at which it fails (Duff et al. 2017).
mat3 lightingBasis(vec3 normal) {
  float side = normal.z < 0. ? -1. : 1.;
  vec3 pole = normal + vec3(0, 0, side);
  return mat3(vec3(1, 0, 0) - pole * normal.x / abs(pole.z), side * vec3(0, 1, 0) - pole * normal.y / pole.z, normal);
}

// Turns an even point of the unit square into a half vector, as often as GGX's microfacets face that way. The light to
// sample is then reflect(-view, halfway).
vec3 lightingSampleGgx(vec2 chance, vec3 normal, float roughness) {
  float alpha = roughness * roughness, angle = 2. * lighting_pi * chance.x;
  vec2 leaning = alpha * sqrt(chance.y) * vec2(cos(angle), sin(angle));
  return lightingBasis(normal) * normalize(vec3(leaning, sqrt(max(1. - chance.y, 1e-12))));
}

// The density of that light's direction, per steradian. Divide each sample by it.
float lightingGgxPdf(float NdotH, float VdotH, float roughness) {
  return lightingGgx(NdotH, roughness) * max(NdotH, 0.) / max(4. * abs(VdotH), 1e-7);
}

// The normal of a relief whose height is a picture's red times `depth`, in texels. x is right, y up and z to the eye.
vec3 lightingHeightNormal(sampler2D heights, vec2 uv, float depth) {
  vec3 texel = vec3(1. / vec2(textureSize(heights, 0)), 0);
  vec2 fall = vec2(
    textureLod(heights, uv - texel.xz, 0.).r - textureLod(heights, uv + texel.xz, 0.).r,
    textureLod(heights, uv - texel.zy, 0.).r - textureLod(heights, uv + texel.zy, 0.).r);
  return normalize(vec3(depth * fall, 2));
}

// That relief under a lamp, seen from straight above.
vec3 lightingHeight(sampler2D heights, vec2 uv, float depth, vec3 light, vec3 diffuse, vec3 specular, float shininess) {
  vec3 normal = lightingHeightNormal(heights, uv, depth);
  return lightingBlinnPhong(normal, vec3(0, 0, 1), light, diffuse, specular, shininess);
}
