// Divergence and curl. The mip levels of this buffer hold both at every scale.
void mainImage(out vec4 color, in vec2 pixel) {
  mat2x4 slopes = fluidSlopes(forces, pixel / iResolution.xy, 0);
  color = vec4(fluidDivergence(slopes), fluidCurl(slopes), 0, 0);
}
