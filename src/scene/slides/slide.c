#include "scene/slides/slide.h"

#include "narration/comparison.h"
#include "playback/pace.h"
#include "scene/panels/balance.h"
#include "scene/panels/footer.h"
#include "scene/picture/picture.h"
#include "scene/proof/proof-narration.h"
#include "scene/slides/proof-column.h"
#include "scene/slides/run-column.h"
#include "scene/slides/slide-words.h"

#define MARGIN 22.0
#define COLUMN_WIDTH 372.0 /* beside the picture */
#define STRIP_HEIGHT 132.0 /* of the words under a comparison */
#define PAIRED_BALANCE_HEIGHT 78.0
#define HEADING_HEIGHT 44.0
#define CAPTION_FONT 26.0
#define PAIRED_CAPTION_FONT 21.0
#define HEADING_FONT 22.0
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
  MoatsPicture *pictures[MOATS_N_ALGORITHMS];  /* made when first needed */
  MoatsCloseUp *close_ups[MOATS_N_ALGORITHMS]; /* the same */
  MoatsProofDiagrams *diagrams;                /* the last one needed */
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

static const MoatsDrawableRun *
get_drawable(const MoatsSlideMaker *self, MoatsAlgorithm algorithm)
{
  return moats_drawable_run_fold(self->runs->drawables[algorithm],
                                 !self->style.unfolded && self->style.view != MOATS_SLIDE_PROOF);
}

static MoatsPictureOptions
get_options(const MoatsSlideMaker *self, const MoatsSlide *slide)
{
  return (MoatsPictureOptions){ .position = slide->position, .moats_only = self->style.moats_only };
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

static char *
choose_words(const MoatsSlideMaker *self, const MoatsSlide *slide, const char *caption)
{
  MoatsMoment moment = get_moment(self, slide);
  return slide->hurried ? g_strdup("") : moats_choose_step_words(&moment, &self->best, caption);
}

static MoatsSlide
find_other_side(const MoatsSlideMaker *self, const MoatsSlide *slide)
{
  MoatsSlide other = { .algorithm = moats_other_algorithm(slide->algorithm),
                       .hurried = slide->hurried };
  other.position = moats_matching_position(get_moment(self, slide).run, slide->position,
                                           self->runs->drawables[other.algorithm]->run);
  return other;
}

/* The picture shares `box` with its footer, which a comparison has no space for. */
static MoatsViewport
fit_picture(const MoatsSlideMaker *self, MoatsBox box, double unit)
{
  if (!self->style.bare && self->style.view != MOATS_SLIDE_COMPARE)
    box.y1 -= (MOATS_FOOTER_HEIGHT + 6) * unit;
  return moats_viewport_new(get_drawable(self, 0)->geometry, self->style.camera, box, unit);
}

/* Cuts off what the graph leaves empty on the right and at the bottom. */
static MoatsViewport
trim(const MoatsSlideMaker *self, MoatsViewport viewport)
{
  MoatsCamera camera = self->style.camera;
  if (camera.doublings != 0 || camera.shift.x != 0 || camera.shift.y != 0)
    return viewport;
  MoatsBox bounds = get_drawable(self, 0)->geometry->bounds, *frame = &viewport.frame;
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
  MoatsPictureOptions options = get_options(self, slide);
  moats_picture_renew(&self->pictures[slide->algorithm], get_drawable(self, slide->algorithm),
                      viewport);
  moats_scene_clip(scene, viewport->frame);
  moats_picture_draw(self->pictures[slide->algorithm], scene, &options);
  moats_scene_unclip(scene);
}

static void
arrange_run(MoatsSlideMaker *self)
{
  MoatsViewport viewport;
  if (self->style.bare) {
    viewport = trim(self, fit_picture(self, whole_slide, MOATS_SLIDE_UNIT));
    self->size = (MoatsPoint){ viewport.frame.x1, viewport.frame.y1 };
  } else {
    viewport = fit_picture(self, (MoatsBox){ 0, 0, column.x0, column.y1 }, MOATS_SLIDE_UNIT);
    self->panel = column;
  }
  for (int algorithm = 0; algorithm < MOATS_N_ALGORITHMS; algorithm++)
    self->viewports[algorithm] = viewport;
}

static void
draw_run(MoatsSlideMaker *self, MoatsScene *scene, const MoatsSlide *slide)
{
  draw_picture(self, scene, slide);
  if (self->style.bare)
    return;
  const MoatsViewport *viewport = &self->viewports[slide->algorithm];
  const MoatsDrawableRun *drawable = get_drawable(self, slide->algorithm);
  MoatsMoment moment = get_moment(self, slide);
  MoatsPictureOptions options = get_options(self, slide);
  moats_draw_footer(scene, find_footer(viewport), viewport->unit, &moment, &self->best);
  if (self->close_ups[slide->algorithm] == NULL)
    self->close_ups[slide->algorithm] = moats_close_up_new(drawable);
  g_autofree char *words = choose_words(self, slide, get_caption(self, slide));
  moats_draw_run_column(scene, inset(column, MARGIN, 0.6 * MARGIN), drawable,
                        self->close_ups[slide->algorithm], &options, words);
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
  MoatsBox box = { 0, HEADING_HEIGHT, strip.x1,
                   (self->style.bare ? strip.y1 : strip.y0) - PAIRED_BALANCE_HEIGHT };
  if (self->style.bare) {
    MoatsBox left = { 0, box.y0, MOATS_SLIDE_WIDTH / 2, box.y1 };
    box.y1 = trim(self, fit_picture(self, left, PAIRED_UNIT)).frame.y1;
    self->size.y = box.y1 + PAIRED_BALANCE_HEIGHT;
  } else {
    self->panel = strip;
  }
  for (MoatsAlgorithm algorithm = 0; algorithm < MOATS_N_ALGORITHMS; algorithm++)
    self->viewports[algorithm] = fit_picture(self, half_of(box, algorithm), PAIRED_UNIT);
}

static void
draw_side(MoatsSlideMaker *self, MoatsScene *scene, const MoatsSlide *side)
{
  MoatsBox frame = self->viewports[side->algorithm].frame;
  MoatsPictureOptions options = get_options(self, side);
  g_autofree char *name = moats_text_of_algorithm(side->algorithm);
  moats_scene_add_text(scene, name, (MoatsFont){ HEADING_FONT, 0 },
                       (MoatsPoint){ moats_box_centre(frame).x, 0.6 * HEADING_HEIGHT },
                       MOATS_ANCHOR_CENTRE, scene->theme->ink);
  draw_picture(self, scene, side);
  MoatsBox balance = { frame.x0, frame.y1, frame.x1,
                       frame.y1 + PAIRED_BALANCE_HEIGHT - MARGIN / 4 };
  moats_draw_balance(scene, inset(balance, MARGIN, 0), MOATS_SLIDE_UNIT,
                     get_drawable(self, side->algorithm),
                     get_drawable(self, moats_other_algorithm(side->algorithm))->run, &options);
}

/* A caption of the tour runs under both sides, and says which one it is about. Without one, each
 * side has its own narration. */
static void
draw_comparison(MoatsSlideMaker *self, MoatsScene *scene, const MoatsSlide *slide)
{
  MoatsMoment leading = get_moment(self, slide);
  MoatsSlide other = find_other_side(self, slide);
  const char *caption = get_caption(self, slide);

  gboolean on_left = moats_algorithm_info(slide->algorithm)->is_baseline;
  const MoatsSlide *sides[] = { on_left ? slide : &other, on_left ? &other : slide };
  for (guint i = 0; i < G_N_ELEMENTS(sides); i++) {
    const MoatsSlide *side = sides[i];
    MoatsMoment moment = get_moment(self, side);
    draw_side(self, scene, side);
    if (self->style.bare || caption != NULL)
      continue;
    g_autofree char *words = choose_words(self, side, NULL);
    moats_draw_step_words(scene, inset(half_of(strip, side->algorithm), MARGIN, MARGIN / 3),
                          PAIRED_CAPTION_FONT, &moment, words);
  }
  if (!self->style.bare && caption != NULL) {
    g_autofree char *named = g_strdup_printf("%s: %s", on_left ? "Left" : "Right", caption);
    g_autofree char *words = choose_words(self, slide, named);
    moats_draw_step_words(scene, inset(strip, MARGIN, MARGIN / 3), CAPTION_FONT, &leading, words);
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
        fit_picture(self, (MoatsBox){ 0, 0, column.x0, column.y1 }, MOATS_SLIDE_UNIT);
}

static MoatsProofOptions
get_proof_options(MoatsSlideMaker *self, const MoatsSlide *slide)
{
  const MoatsRun *run = self->runs->drawables[slide->algorithm]->run;
  guint iteration = moats_proof_iteration_at(run, slide->position);
  if (self->diagrams == NULL || self->diagrams->proof->run != run ||
      self->diagrams->proof->iteration != iteration) {
    g_clear_pointer(&self->diagrams, moats_proof_diagrams_free);
    self->diagrams = moats_proof_diagrams_new(self->runs, slide->algorithm, iteration, NULL);
  }
  return (MoatsProofOptions){ self->diagrams, slide->stage_position, self->style.bound,
                              self->style.overlay };
}

static void
draw_proof(MoatsSlideMaker *self, MoatsScene *scene, const MoatsSlide *slide)
{
  MoatsProofOptions options = get_proof_options(self, slide);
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
  for (int algorithm = 0; algorithm < MOATS_N_ALGORITHMS; algorithm++) {
    g_clear_pointer(&self->pictures[algorithm], moats_picture_free);
    g_clear_pointer(&self->close_ups[algorithm], moats_close_up_free);
  }
  g_clear_pointer(&self->diagrams, moats_proof_diagrams_free);
  moats_runs_unref(self->runs);
  g_free(self);
}

MoatsPoint
moats_slide_maker_get_size(const MoatsSlideMaker *self)
{
  return self->size;
}

double
moats_slide_maker_get_reading_seconds(MoatsSlideMaker *self, const MoatsSlide *slide)
{
  if (self->style.bare)
    return 0;
  if (self->style.view == MOATS_SLIDE_PROOF) {
    MoatsProofOptions options = get_proof_options(self, slide);
    g_autofree char *narration = moats_narrate_stage(&options);
    return moats_reading_seconds(narration);
  }
  const char *caption = get_caption(self, slide);
  g_autofree char *words = choose_words(self, slide, caption);
  if (self->style.view != MOATS_SLIDE_COMPARE || caption != NULL)
    return moats_reading_seconds(words);
  MoatsSlide other = find_other_side(self, slide);
  g_autofree char *other_words = choose_words(self, &other, NULL);
  return moats_reading_seconds(words) + moats_reading_seconds(other_words);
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
