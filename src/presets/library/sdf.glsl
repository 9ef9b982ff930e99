// Signed distance fields: shapes about the origin with y up, ways to join them, cameras, and a ray marcher.

float sdfSphere(vec3 point, float radius) { return length(point) - radius; }

// `normal` has length 1, and the plane lies `height` along it.
float sdfPlane(vec3 point, vec3 normal, float height) { return dot(point, normal) - height; }

float sdfCircle(vec2 point, float radius) { return length(point) - radius; }

float sdfBox(vec2 point, vec2 halfSize) {
  vec2 beyond = abs(point) - halfSize;
  return length(max(beyond, 0.)) + min(max(beyond.x, beyond.y), 0.);
}

float sdfBox(vec3 point, vec3 halfSize) {
  vec3 beyond = abs(point) - halfSize;
  return length(max(beyond, 0.)) + min(max(beyond.x, max(beyond.y, beyond.z)), 0.);
}

// Rounding keeps the outer size.
float sdfRoundBox(vec2 point, vec2 halfSize, float radius) { return sdfBox(point, halfSize - radius) - radius; }
float sdfRoundBox(vec3 point, vec3 halfSize, float radius) { return sdfBox(point, halfSize - radius) - radius; }

float sdfTorus(vec3 point, float radius, float tube) { return length(vec2(length(point.xz) - radius, point.y)) - tube; }

float sdfCylinder(vec3 point, float radius, float halfHeight) {
  return sdfBox(vec2(length(point.xz), point.y), vec2(radius, halfHeight));
}

float sdfCapsule(vec3 point, vec3 start, vec3 end, float radius) {
  vec3 axis = end - start;
  float along = clamp(dot(point - start, axis) / max(dot(axis, axis), 1e-20), 0., 1.);
  return distance(point, start + along * axis) - radius;
}
float sdfCapsule(vec2 point, vec2 start, vec2 end, float radius) {
  return sdfCapsule(vec3(point, 0), vec3(start, 0), vec3(end, 0), radius);
}

// Stands on y = 0 with its tip at y = `height`.
float sdfCone(vec3 point, float radius, float height) {
  vec2 section = vec2(length(point.xz), point.y), rim = vec2(radius, 0);
  float gap = min(sdfCapsule(section, vec2(0), rim, 0.), sdfCapsule(section, rim, vec2(0, height), 0.));
  return section.y > 0. && section.x / radius + section.y / height < 1. ? -gap : gap;
}

// Exact opposite a face, and too small elsewhere, which is safe to march.
float sdfOctahedron(vec3 point, float radius) { return (dot(abs(point), vec3(1)) - radius) / sqrt(3.); }

float sdfUnion(float first, float second) { return min(first, second); }
float sdfIntersection(float first, float second) { return max(first, second); }
float sdfDifference(float solid, float cut) { return max(solid, -cut); }

// The smooth forms differ from the sharp ones only where the two distances are within `blend` of each other.
float sdfSmoothUnion(float first, float second, float blend) {
  float overlap = max(blend - abs(first - second), 0.);
  return min(first, second) - overlap * overlap / max(4. * blend, 1e-20);
}
float sdfSmoothIntersection(float first, float second, float blend) { return -sdfSmoothUnion(-first, -second, blend); }
float sdfSmoothDifference(float solid, float cut, float blend) { return -sdfSmoothUnion(-solid, cut, blend); }

// Turns anticlockwise, in radians: point.xz = sdfRotate(point.xz, angle).
vec2 sdfRotate(vec2 point, float angle) { return cos(angle) * point + sin(angle) * vec2(-point.y, point.x); }

// A camera's axes, as columns: right, up, forward.
mat3 sdfLookAt(vec3 eye, vec3 target) {
  vec3 forward = normalize(target - eye), right = cross(forward, vec3(0, 1, 0));
  right = dot(right, right) > 1e-12 ? normalize(right) : vec3(1, 0, 0);
  return mat3(right, cross(right, forward), forward);
}

// An eye `radius` from `target`: on +z when both angles are 0. Yaw takes it towards +x, pitch upwards.
vec3 sdfOrbit(vec3 target, float radius, float yaw, float pitch) {
  return target + radius * vec3(sin(yaw) * cos(pitch), sin(pitch), cos(yaw) * cos(pitch));
}

// The direction through a pixel. The shorter side spans 2 * atan(1 / focal), so a subject fits a canvas of any shape.
vec3 sdfRay(mat3 camera, vec2 pixel, vec2 size, float focal) {
  return camera * normalize(vec3((2. * pixel - size) / min(size.x, size.y), focal));
}

// The `focal` at which the canvas's height spans `fieldOfView` radians, as in most 3D programs.
float sdfFocal(float fieldOfView, vec2 size) { return size.y / min(size.x, size.y) / tan(.5 * fieldOfView); }

// The direction through a pixel for a camera with that field of view.
vec3 sdfCameraRay(vec3 eye, vec3 target, float fieldOfView, vec2 pixel, vec2 size) {
  return sdfRay(sdfLookAt(eye, target), pixel, size, sdfFocal(fieldOfView, size));
}

// GLSL cannot pass a function. Write SDF_SCENE(name), with no semicolon, after your `float name(vec3)` to get:
//   sdfTrace      how far along a ray the surface is, or -1 if there is none within `far`
//   sdfNormal     the field's gradient, from the four corners of a tetrahedron of size `spacing`
//   sdfShadow     0 in shadow to 1 in light; `softness` is the light's apparent radius in radians
//   sdfOcclusion  0 in a crevice to 1 where nothing is within `reach`
// A ray that runs out of steps is grazing a surface, and counts as a hit there.
#define SDF_SCENE(sdf_field) \
  float sdfTrace(vec3 sdf_origin, vec3 sdf_direction, float sdf_far, int sdf_steps) { \
    float sdf_along = 0.; \
    for (int sdf_step = 0; sdf_step < sdf_steps; sdf_step++) { \
      float sdf_gap = sdf_field(sdf_origin + sdf_along * sdf_direction); \
      sdf_along += sdf_gap; \
      if (sdf_along > sdf_far) return -1.; \
      if (abs(sdf_gap) <= 2e-4 * sdf_along || sdf_along <= 0.) break; \
    } \
    return max(sdf_along, 0.); \
  } \
  vec3 sdfNormal(vec3 sdf_point, float sdf_spacing) { \
    vec3 sdf_slope = vec3(0); \
    for (int sdf_step = 0; sdf_step < 4; sdf_step++) { \
      vec3 sdf_corner = vec3(ivec3(sdf_step, sdf_step >> 1, (sdf_step + 1) >> 1) & 1) * 2. - 1.; \
      sdf_slope += sdf_corner * sdf_field(sdf_point + sdf_spacing * sdf_corner); \
    } \
    return sdf_slope / max(length(sdf_slope), 1e-18); \
  } \
  float sdfShadow(vec3 sdf_origin, vec3 sdf_direction, float sdf_far, float sdf_softness, int sdf_steps) { \
    float sdf_clear = 1., sdf_least = .25 * sdf_far / float(sdf_steps), sdf_along = sdf_least; \
    for (int sdf_step = 0; sdf_step < sdf_steps && sdf_along < sdf_far && sdf_clear > -1.; sdf_step++) { \
      float sdf_gap = sdf_field(sdf_origin + sdf_along * sdf_direction); \
      sdf_clear = min(sdf_clear, sdf_gap / max(sdf_softness * sdf_along, 1e-9)); \
      sdf_along += max(abs(sdf_gap), sdf_least); \
    } \
    return smoothstep(-1., 1., sdf_clear); \
  } \
  float sdfOcclusion(vec3 sdf_point, vec3 sdf_normal, float sdf_reach) { \
    float sdf_open = 0.; \
    for (int sdf_step = 1; sdf_step <= 4; sdf_step++) { \
      float sdf_along = sdf_reach * float(sdf_step) / 4.; \
      sdf_open += clamp(sdf_field(sdf_point + sdf_along * sdf_normal) / sdf_along, 0., 1.); \
    } \
    return sdf_open / 4.; \
  }
