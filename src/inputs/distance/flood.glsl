// One step of jump flooding (Rong and Tan 2006): each texel takes the nearest of the points known a stride away.
uniform int stride;
out uvec2 result;

void main() {
  float least = 1e9;
  result = uvec2(0);
  for (int y = -1; y <= 1; y++) {
    for (int x = -1; x <= 1; x++) {
      uvec2 bits = pointAt(ivec2(gl_FragCoord.xy) + stride * ivec2(x, y));
      vec2 away = gl_FragCoord.xy - positionOf(bits);
      if (bits.x == 0u || dot(away, away) >= least) continue;
      least = dot(away, away);
      result = bits;
    }
  }
}
