#include "scene/slides/reduction-slide.h"

#include "scene/reduction/reduction-footer.h"
#include "scene/reduction/reduction-picture.h"

/* All lengths are in pixels of a slide of this size. */
#define SLIDE_WIDTH 1100.0
#define SLIDE_HEIGHT 700.0
#define MARGIN 40.0
#define WORDS_HEIGHT 130.0
#define FOOTER_HEIGHT 80.0
#define TITLE_FONT 27.0
#define CAPTION_FONT 23.0
#define REMARK_FONT 17.0

static void
draw_words(MoatsScene *scene, const MoatsReductionGeometry *geometry,
           const MoatsCoverReport *report, MoatsReductionSlide slide, MoatsBox box, double unit)
{
  const MoatsTheme *theme = scene->theme;
  g_autofree char *title = moats_text_new(MOATS_TEXT_STRONG, moats_reduction_title(slide, report));
  g_autofree char *caption = moats_reduction_caption(geometry->reduction, slide, report);
  moats_scene_add_box(scene, box, 0, moats_fill(moats_theme_tint(theme, theme->accent, 0.09)));
  box = (MoatsBox){ box.x0 + MARGIN * unit, box.y0 + 14 * unit, box.x1 - MARGIN * unit,
                    box.y1 - 6 * unit };
  MoatsBox heading =
      moats_scene_add_text(scene, title, (MoatsFont){ .size = TITLE_FONT * unit },
                           (MoatsPoint){ box.x0, box.y0 }, MOATS_ANCHOR_TOP_LEFT, theme->accent);
  if (geometry->partial)
    moats_scene_add_text(scene, "The picture shows a part of this large graph",
                         (MoatsFont){ .size = REMARK_FONT * unit },
                         (MoatsPoint){ box.x1, moats_box_centre(heading).y }, MOATS_ANCHOR_RIGHT,
                         theme->muted);
  box.y0 = heading.y1 + 4 * unit;
  moats_scene_add_paragraph(scene, box, CAPTION_FONT * unit, caption, theme->ink);
}

void
moats_draw_reduction_slide(MoatsScene *scene, const MoatsReductionGeometry *geometry,
                           const MoatsCoverReport *report, MoatsReductionSlide slide,
                           double position, MoatsBox frame)
{
  double unit = fmin(moats_box_width(frame) / SLIDE_WIDTH, moats_box_height(frame) / SLIDE_HEIGHT);
  MoatsBox words = { frame.x0, frame.y1 - WORDS_HEIGHT * unit, frame.x1, frame.y1 };
  MoatsBox footer = { frame.x0 + MARGIN * unit, words.y0 - (FOOTER_HEIGHT + 6) * unit,
                      frame.x1 - MARGIN * unit, words.y0 - 6 * unit };
  MoatsBox picture = { frame.x0, frame.y0, frame.x1, footer.y0 - 6 * unit };
  moats_draw_reduction(scene, geometry, report->cover, position, picture, unit);
  moats_draw_reduction_footer(scene, geometry->reduction, report->cover, position, footer);
  draw_words(scene, geometry, report, slide, words, unit);
}
