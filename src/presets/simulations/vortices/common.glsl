#include <fluid>
#include <pointer>

// The paint keeps its pace at any frame rate. After a stall it slows down instead of jumping.
float frameSeconds() { return pace * min(abs(iTimeDelta), .05); }
