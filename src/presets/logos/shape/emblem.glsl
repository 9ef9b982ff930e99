// The default mark: four petals round a spark. It has broad faces, sharp corners and fine points.
void mainImage(out vec4 color, in vec2 at) {
  float unit = .33 * min(iResolution.x, iResolution.y);
  vec2 point = abs(at - .5 * iResolution.xy) / unit, petal = point - .53;
  float corner = length(max(petal - .42, 0.)) + min(max(petal.x, petal.y) - .42, 0.) - .05;
  float gap = min(petal.x, petal.y) > 0. ? corner : length(petal) - .47;
  float spark = max(.37 - length(point - .36), max(point.x, point.y) - .27);
  color = vec4(0, 0, 0, clamp(.5 - min(gap, max(spark, .06 - gap)) * unit, 0., 1.));
}
