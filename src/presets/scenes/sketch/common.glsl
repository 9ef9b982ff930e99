#include <noise>
#include <sdf>

// What a surface is made of. The G-buffer's light holds this as its whole part.
const float SKY = 0., WATER = 1., WALL = 2., ROOF = 3., LEAF = 4., WINDOW = 5., ROCK = 6.;

const float PITCH = .085; // how far the camera looks down, in radians

// The camera sways about the diagonal: seen along a street, the town would show its grid.
float yaw() { return .72 + .42 * sin(.13 * iTime - .3); }

// A tall canvas moves in closer, and crops the island's ends.
float focal() { return 4.1 * clamp(iCanvasSize.y / iCanvasSize.x, 1., 1.3); }
