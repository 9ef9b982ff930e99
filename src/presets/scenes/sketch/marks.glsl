// What the G-buffer says to draw: the wash in RGB, the pen's line in alpha.

const float DISTANT = 60.; // only open water is further away

void mainImage(out vec4 color, in vec2 at) {
  float side = min(iResolution.x, iResolution.y), made = floor(gbufferLight(surfaces, at));
  color = texture(backdrop, at / iResolution.xy);
  // A second coat of the shade's colour goes into the corners.
  if (made > WATER) color.rgb = washAt(at) * mix(.8 * waterColor, vec3(1), .4 + .6 * color.a);

  // Outlines are drawn harder than creases, and the horizon is left to the wash.
  vec2 edges = gbufferEdges(surfaces, at, focal(), side > 750. ? 2 : 1);
  color.a = max(smoothstep(.003, .008, edges.x), .75 * smoothstep(.3, .6, edges.y));
  if (made <= WATER && min(gbufferDepth(surfaces, at - 1.), gbufferDepth(surfaces, at + 1.)) > DISTANT) color.a = 0.;
}
