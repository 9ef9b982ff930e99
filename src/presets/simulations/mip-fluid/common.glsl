#include <fluid>
#include <pointer>

const float BRUSH_RADIUS = .045;

// The fluid keeps its pace at any frame rate. After a stall it slows down instead of jumping.
float frameSeconds() { return min(abs(iTimeDelta), .05); }
