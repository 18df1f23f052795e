#include "scene/slides/slide.h"

#include "narration/comparison.h"
#include "narration/summary.h"
#include "playback/pace.h"
#include "scene/panels/footer.h"
#include "scene/picture/picture.h"
#include "scene/slides/proof-column.h"
#include "scene/slides/slide-text.h"

#define MARGIN 28.0
#define COLUMN_WIDTH 372.0 /* of the words, when they stand beside the picture */
#define STRIP_HEIGHT 156.0 /* of the words, when they stand under it */
#define HEADING_HEIGHT 52.0
#define CAPTION_FONT 32.0
#define PAIRED_CAPTION_FONT 23.0
#define HEADING_FONT 22.0
#define NAME_FONT 18.0
#define RUN_UNIT 1.15
#define PAIRED_UNIT 0.95
#define BARE_MARGIN 66.0 /* in units, for the outer moats and names */
#define PANEL_TINT 0.045

struct MoatsSlideMaker {
  MoatsRuns *runs;
  MoatsSlideStyle style;
  MoatsBestKnown best;
  MoatsPoint size;
  MoatsBox panel; /* behind the words */
  MoatsViewport viewports[MOATS_N_ALGORITHMS];
  MoatsPicture *pictures[MOATS_N_ALGORITHMS]; /* made when first needed */
  MoatsProofDiagrams *diagrams;               /* the last one needed */
};

static const MoatsBox whole_slide = { 0, 0, MOATS_SLIDE_WIDTH, MOATS_SLIDE_HEIGHT };
static const MoatsBox column = { MOATS_SLIDE_WIDTH - COLUMN_WIDTH, 0, MOATS_SLIDE_WIDTH,
                                 MOATS_SLIDE_HEIGHT };
static const MoatsBox strip = { 0, MOATS_SLIDE_HEIGHT - STRIP_HEIGHT, MOATS_SLIDE_WIDTH,
                                MOATS_SLIDE_HEIGHT };

static MoatsBox
inset(MoatsBox box, double across, double down)
{
  return (MoatsBox){ box.x0 + across, box.y0 + down, box.x1 - across, box.y1 - down };
}

static MoatsMoment
get_moment(const MoatsSlideMaker *self, const MoatsSlide *slide)
{
  return moats_moment_at(self->runs->drawables[slide->algorithm]->run, slide->position);
}

/* Returns NULL if the narration should show. */
static const char *
get_caption(const MoatsSlideMaker *self, const MoatsSlide *slide)
{
  const MoatsRun *run = self->runs->drawables[slide->algorithm]->run;
  const char *caption =
      slide->caption != NULL ? slide->caption : moats_find_tour_caption(run, slide->position);
  return caption != NULL && *caption != '\0' ? caption : NULL;
}

/* The picture and its footer share `box`. */
static MoatsViewport
fit_picture(const MoatsSlideMaker *self, MoatsBox box, double unit)
{
  if (!self->style.bare)
    box.y1 -= (MOATS_FOOTER_HEIGHT + 6) * unit;
  return moats_viewport_new(self->runs->drawables[0]->geometry, self->style.camera, box, unit);
}

/* Cuts off what the graph leaves empty on the right and at the bottom. */
static MoatsViewport
trim(const MoatsSlideMaker *self, MoatsViewport viewport)
{
  MoatsCamera camera = self->style.camera;
  if (camera.doublings != 0 || camera.shift.x != 0 || camera.shift.y != 0)
    return viewport;
  MoatsBox bounds = self->runs->drawables[0]->geometry->bounds, *frame = &viewport.frame;
  double margins = 2 * BARE_MARGIN * viewport.unit;
  frame->x1 =
      fmin(frame->x1, frame->x0 + ceil(moats_box_width(bounds) * viewport.scale + 1.4 * margins));
  frame->y1 =
      fmin(frame->y1, frame->y0 + ceil(moats_box_height(bounds) * viewport.scale + margins));
  return viewport;
}

static MoatsBox
find_footer(const MoatsViewport *viewport)
{
  MoatsBox frame = viewport->frame;
  return (MoatsBox){ frame.x0, frame.y1, frame.x1,
                     frame.y1 + MOATS_FOOTER_HEIGHT * viewport->unit };
}

static void
draw_picture(MoatsSlideMaker *self, MoatsScene *scene, const MoatsSlide *slide)
{
  const MoatsViewport *viewport = &self->viewports[slide->algorithm];
  moats_picture_renew(&self->pictures[slide->algorithm], self->runs->drawables[slide->algorithm],
                      viewport);
  moats_scene_clip(scene, viewport->frame);
  moats_picture_draw(self->pictures[slide->algorithm], scene,
                     &(MoatsPictureOptions){ .position = slide->position });
  moats_scene_unclip(scene);

  MoatsMoment moment = get_moment(self, slide);
  if (!self->style.bare)
    moats_draw_footer(scene, find_footer(viewport), viewport->unit, &moment, &self->best);
}

/* The words go wherever they leave the picture larger. */
static void
arrange_run(MoatsSlideMaker *self)
{
  MoatsViewport viewport;
  if (self->style.bare) {
    viewport = trim(self, fit_picture(self, whole_slide, RUN_UNIT));
    self->size = (MoatsPoint){ viewport.frame.x1, viewport.frame.y1 };
  } else {
    MoatsViewport beside = fit_picture(self, (MoatsBox){ 0, 0, column.x0, column.y1 }, RUN_UNIT);
    MoatsViewport above = fit_picture(self, (MoatsBox){ 0, 0, strip.x1, strip.y0 }, RUN_UNIT);
    self->panel = above.scale > beside.scale ? strip : column;
    viewport = above.scale > beside.scale ? above : beside;
  }
  for (int algorithm = 0; algorithm < MOATS_N_ALGORITHMS; algorithm++)
    self->viewports[algorithm] = viewport;
}

/* Names the run and the instance in the slide's bottom right corner. Returns the box taken. */
static MoatsBox
draw_run_name(const MoatsSlideMaker *self, MoatsScene *scene, const MoatsMoment *moment)
{
  MoatsBox box = inset(column, MARGIN, MARGIN / 2);
  box.y0 = box.y1 - 1.7 * HEADING_FONT - 1.8 * NAME_FONT;
  double divide = box.y1 - 1.8 * NAME_FONT;
  g_autofree char *dual = moats_summarize_dual(moment);
  moats_draw_run_heading(scene, (MoatsBox){ box.x0, box.y0, box.x1, divide }, HEADING_FONT,
                         moment->run, dual);
  g_autofree char *name = moats_text_new(MOATS_TEXT_PROSE, self->runs->instance->name);
  moats_scene_add_paragraph(scene, (MoatsBox){ box.x0, divide, box.x1, box.y1 }, NAME_FONT, name,
                            scene->theme->muted);
  return box;
}

static void
draw_run(MoatsSlideMaker *self, MoatsScene *scene, const MoatsSlide *slide)
{
  draw_picture(self, scene, slide);
  if (self->style.bare)
    return;
  MoatsMoment moment = get_moment(self, slide);
  MoatsBox run_name = draw_run_name(self, scene, &moment);
  MoatsBox words = inset(self->panel, MARGIN, MARGIN / 3);
  if (self->panel.x0 > 0)
    words = (MoatsBox){ words.x0, MARGIN, words.x1, run_name.y0 - MARGIN / 2 };
  else
    words.x1 = run_name.x0 - MARGIN;
  moats_draw_step_words(scene, words, CAPTION_FONT, &moment, &self->best, get_caption(self, slide));
}

static MoatsBox
half_of(MoatsBox box, MoatsAlgorithm algorithm)
{
  double middle = moats_box_centre(box).x;
  if (moats_algorithm_info(algorithm)->is_baseline)
    return (MoatsBox){ box.x0, box.y0, middle, box.y1 };
  return (MoatsBox){ middle, box.y0, box.x1, box.y1 };
}

static void
arrange_comparison(MoatsSlideMaker *self)
{
  MoatsBox box = { 0, HEADING_HEIGHT, strip.x1, self->style.bare ? strip.y1 : strip.y0 };
  if (self->style.bare) {
    MoatsBox left = { 0, box.y0, MOATS_SLIDE_WIDTH / 2, box.y1 };
    self->size.y = box.y1 = trim(self, fit_picture(self, left, PAIRED_UNIT)).frame.y1;
  } else {
    self->panel = strip;
  }
  for (MoatsAlgorithm algorithm = 0; algorithm < MOATS_N_ALGORITHMS; algorithm++)
    self->viewports[algorithm] = fit_picture(self, half_of(box, algorithm), PAIRED_UNIT);
}

/* A caption of the tour runs under both sides, and says which one it is about. Without one, each
 * side has its own narration. */
static void
draw_comparison(MoatsSlideMaker *self, MoatsScene *scene, const MoatsSlide *slide)
{
  MoatsMoment leading = get_moment(self, slide);
  MoatsSlide other = { .algorithm = moats_other_algorithm(slide->algorithm) };
  other.position = moats_matching_position(leading.run, slide->position,
                                           self->runs->drawables[other.algorithm]->run);
  const char *caption = get_caption(self, slide);

  gboolean on_left = moats_algorithm_info(slide->algorithm)->is_baseline;
  const MoatsSlide *sides[] = { on_left ? slide : &other, on_left ? &other : slide };
  for (guint i = 0; i < G_N_ELEMENTS(sides); i++) {
    const MoatsSlide *side = sides[i];
    MoatsMoment moment = get_moment(self, side);
    MoatsBox heading = half_of((MoatsBox){ 0, 8, strip.x1, HEADING_HEIGHT }, side->algorithm);
    g_autofree char *bound = moats_summarize_lower_bound(&moment);
    moats_draw_run_heading(scene, inset(heading, MARGIN, 0), HEADING_FONT, moment.run, bound);
    draw_picture(self, scene, side);
    if (!self->style.bare && caption == NULL)
      moats_draw_step_words(scene, inset(half_of(strip, side->algorithm), MARGIN, MARGIN / 3),
                            PAIRED_CAPTION_FONT, &moment, &self->best, NULL);
  }
  if (!self->style.bare && caption != NULL) {
    g_autofree char *named = g_strdup_printf("%s: %s", on_left ? "Left" : "Right", caption);
    moats_draw_step_words(scene, inset(strip, MARGIN, MARGIN / 3), CAPTION_FONT, &leading,
                          &self->best, named);
  }

  double middle = self->size.x / 2, bottom = self->style.bare ? self->size.y : strip.y0;
  moats_scene_add_segment(
      scene, (MoatsPoint){ middle, MARGIN / 2 }, (MoatsPoint){ middle, bottom - MARGIN / 2 },
      moats_stroke(moats_theme_tint(scene->theme, scene->theme->ink, 0.16), 1.5));
}

static void
arrange_proof(MoatsSlideMaker *self)
{
  if (self->style.bare)
    self->size.x = column.x0;
  else
    self->panel = column;
  for (int algorithm = 0; algorithm < MOATS_N_ALGORITHMS; algorithm++)
    self->viewports[algorithm] =
        fit_picture(self, (MoatsBox){ 0, 0, column.x0, column.y1 }, RUN_UNIT);
}

static void
draw_proof(MoatsSlideMaker *self, MoatsScene *scene, const MoatsSlide *slide)
{
  const MoatsRun *run = self->runs->drawables[slide->algorithm]->run;
  guint iteration = moats_proof_iteration_at(run, slide->position);
  if (self->diagrams == NULL || self->diagrams->proof->run != run ||
      self->diagrams->proof->iteration != iteration) {
    g_clear_pointer(&self->diagrams, moats_proof_diagrams_free);
    self->diagrams = moats_proof_diagrams_new(self->runs, slide->algorithm, iteration, NULL);
  }
  MoatsProofOptions options = { self->diagrams, slide->stage_position, self->style.bound,
                                self->style.overlay };
  const MoatsViewport *viewport = &self->viewports[slide->algorithm];
  moats_picture_renew(&self->pictures[slide->algorithm], self->runs->drawables[slide->algorithm],
                      viewport);
  moats_scene_clip(scene, viewport->frame);
  moats_draw_proof(scene, self->pictures[slide->algorithm], &options);
  moats_scene_unclip(scene);
  if (self->style.bare)
    return;
  moats_draw_proof_legend(scene, find_footer(viewport), viewport->unit, &options);
  moats_draw_proof_column(scene, inset(column, MARGIN, 0.7 * MARGIN), &options);
}

static const struct {
  const char *name;
  void (*arrange)(MoatsSlideMaker *self);
  void (*draw)(MoatsSlideMaker *self, MoatsScene *scene, const MoatsSlide *slide);
} views[] = {
  [MOATS_SLIDE_RUN] = { "run", arrange_run, draw_run },
  [MOATS_SLIDE_COMPARE] = { "compare", arrange_comparison, draw_comparison },
  [MOATS_SLIDE_PROOF] = { "proof", arrange_proof, draw_proof },
};

gboolean
moats_slide_view_from_name(const char *name, MoatsSlideView *view)
{
  for (guint i = 0; i < G_N_ELEMENTS(views); i++)
    if (g_str_equal(name, views[i].name)) {
      *view = (MoatsSlideView)i;
      return TRUE;
    }
  return FALSE;
}

MoatsAlgorithm
moats_slide_view_timeline(MoatsSlideView view, const MoatsRuns *runs, MoatsAlgorithm algorithm)
{
  return view == MOATS_SLIDE_COMPARE ? moats_comparison_lead(runs) : algorithm;
}

MoatsSlideMaker *
moats_slide_maker_new(const MoatsRuns *runs, MoatsSlideStyle style)
{
  MoatsSlideMaker *self = g_new0(MoatsSlideMaker, 1);
  self->runs = moats_runs_ref(runs);
  self->style = style;
  self->best = moats_best_known(runs, style.bound);
  self->size = (MoatsPoint){ MOATS_SLIDE_WIDTH, MOATS_SLIDE_HEIGHT };
  views[style.view].arrange(self);
  return self;
}

void
moats_slide_maker_free(MoatsSlideMaker *self)
{
  for (int algorithm = 0; algorithm < MOATS_N_ALGORITHMS; algorithm++)
    g_clear_pointer(&self->pictures[algorithm], moats_picture_free);
  g_clear_pointer(&self->diagrams, moats_proof_diagrams_free);
  moats_runs_unref(self->runs);
  g_free(self);
}

MoatsPoint
moats_slide_maker_get_size(const MoatsSlideMaker *self)
{
  return self->size;
}

MoatsScene *
moats_slide_maker_draw(MoatsSlideMaker *self, const MoatsSlide *slide)
{
  const MoatsTheme *theme = moats_theme_get(self->style.dark);
  MoatsScene *scene = moats_scene_new(theme);
  moats_scene_add_box(scene, (MoatsBox){ 0, 0, self->size.x, self->size.y }, 0,
                      moats_fill(theme->paper));
  moats_scene_add_box(scene, self->panel, 0,
                      moats_fill(moats_theme_tint(theme, theme->ink, PANEL_TINT)));
  views[self->style.view].draw(self, scene, slide);
  return scene;
}
