#include "scene/slides/slide.h"

#include "narration/comparison.h"
#include "narration/narration.h"
#include "narration/summary.h"
#include "playback/pace.h"
#include "playback/tour.h"
#include "scene/panels/footer.h"
#include "scene/picture/picture.h"
#include "scene/slides/proof-column.h"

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

#define TITLE_SHARE 0.88 /* of the caption's size */
#define LARGEST_TITLE 25.0
#define LINE_HEIGHT 1.5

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

/* The nearest bookmark in the same substep counts, so that its caption stays up in a film. */
static const char *
find_tour_caption(const MoatsRun *run, double position)
{
  MoatsMoment moment = moats_moment_at(run, position);
  const char *caption = NULL;
  double least_distance = INFINITY;
  for (guint i = 0; i < run->instance->tour->len; i++) {
    const MoatsBookmark *bookmark = moats_instance_bookmark(run->instance, i);
    if (bookmark->algorithm != run->algorithm)
      continue;
    double marked_position = moats_position_of_bookmark(run, bookmark);
    MoatsMoment marked = moats_moment_at(run, marked_position);
    double distance = fabs(marked_position - position);
    if (moment.step == marked.step && moats_substep_of(&moment) == moats_substep_of(&marked) &&
        distance < least_distance) {
      least_distance = distance;
      caption = bookmark->caption;
    }
  }
  return caption;
}

/* Draws the step's title over a user's caption or, without one, over the narration. */
static void
draw_step_words(MoatsScene *scene, MoatsBox box, double size, const MoatsMoment *moment,
                const MoatsBestKnown *best, const char *caption)
{
  g_autofree char *plain_title = moats_narrate_title(moment->run, moment->step);
  g_autofree char *title = moats_text_new(MOATS_TEXT_STRONG, plain_title);
  g_autofree char *text =
      caption != NULL ? moats_text_of_caption(caption) : moats_narrate_moment(moment, best);
  double title_size = fmin(TITLE_SHARE * size, LARGEST_TITLE);
  double divide = box.y0 + LINE_HEIGHT * title_size;
  moats_scene_add_paragraph(scene, (MoatsBox){ box.x0, box.y0, box.x1, divide }, title_size, title,
                            scene->theme->accent);
  /* A tall box can spare a wider gap under the title. */
  box.y0 = divide + fmin(0.02 * moats_box_height(box), size / 2);
  moats_scene_add_paragraph(scene, box, size, text, scene->theme->ink);
}

static void
draw_run_heading(MoatsScene *scene, MoatsBox box, double size, const MoatsRun *run,
                 const char *summary)
{
  g_autofree char *plain_name = g_strdup(moats_algorithm_info(run->algorithm)->title);
  plain_name[0] = g_ascii_toupper(plain_name[0]);
  g_autofree char *name = moats_text_new(MOATS_TEXT_STRONG, plain_name);
  double y = moats_box_centre(box).y;
  MoatsBox name_box =
      moats_scene_add_text(scene, name, (MoatsFont){ size, 0 }, (MoatsPoint){ box.x0, y },
                           MOATS_ANCHOR_LEFT, scene->theme->ink);
  MoatsFont font = { size, 0 };
  font.size *= fmin((box.x1 - name_box.x1 - size / 2) / moats_measure_text(summary, font).x, 1);
  moats_scene_add_text(scene, summary, font, (MoatsPoint){ box.x1, y }, MOATS_ANCHOR_RIGHT,
                       scene->theme->ink);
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
      slide->caption != NULL ? slide->caption : find_tour_caption(run, slide->position);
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
  draw_run_heading(scene, (MoatsBox){ box.x0, box.y0, box.x1, divide }, HEADING_FONT, moment->run,
                   dual);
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
  draw_step_words(scene, words, CAPTION_FONT, &moment, &self->best, get_caption(self, slide));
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
    draw_run_heading(scene, inset(heading, MARGIN, 0), HEADING_FONT, moment.run, bound);
    draw_picture(self, scene, side);
    if (!self->style.bare && caption == NULL)
      draw_step_words(scene, inset(half_of(strip, side->algorithm), MARGIN, MARGIN / 3),
                      PAIRED_CAPTION_FONT, &moment, &self->best, NULL);
  }
  if (!self->style.bare && caption != NULL) {
    g_autofree char *named = g_strdup_printf("%s: %s", on_left ? "Left" : "Right", caption);
    draw_step_words(scene, inset(strip, MARGIN, MARGIN / 3), CAPTION_FONT, &leading, &self->best,
                    named);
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
