#include "scene/panels/fitted-text.h"

#define LEAST_FONT 7.0
#define SHRINKAGE 0.94

void
moats_draw_fitted_text(MoatsScene *scene, MoatsBox box, double size, const char *text,
                       MoatsColour colour)
{
  MoatsFont font = { size, moats_box_width(box) };
  while (font.size > LEAST_FONT && moats_measure_text(text, font).y > moats_box_height(box))
    font.size *= SHRINKAGE;
  moats_scene_add_text(scene, text, font, (MoatsPoint){ box.x0, box.y0 }, MOATS_ANCHOR_TOP_LEFT,
                       colour);
}
