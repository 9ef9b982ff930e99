// Moves each point onto the curve through its neighbours. Far from the edge, the least roughness would show as rays.
out uvec2 result;

const int REACH = 4;

void main() {
  ivec2 texel = ivec2(gl_FragCoord.xy);
  result = pointAt(texel);
  if (result.x == 0u) return;
  EdgePoint own = unpack(result);
  vec2 normal = vec2(0);
  float shift = 0., total = 0.;
  for (int y = -REACH; y <= REACH; y++) {
    for (int x = -REACH; x <= REACH; x++) {
      uvec2 bits = pointAt(texel + ivec2(x, y));
      if (bits.x == 0u) continue;
      EdgePoint other = unpack(bits);
      vec2 chord = other.position - own.position;
      // A chord of a circle is square to the mean of the normals at its ends, so a curve does not shrink.
      float off = .5 * dot(chord, own.normal + other.normal);
      // Points round a corner, or on another stroke, have no say.
      float weight = exp(-dot(chord, chord) / 8. - off * off) * smoothstep(.6, .85, dot(own.normal, other.normal));
      shift += weight * off;
      normal += weight * other.normal;
      total += weight;
    }
  }
  result = pack(EdgePoint(own.position + own.normal * shift / total, normalize(normal)));
}
