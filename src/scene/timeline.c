#include "scene/timeline.h"

#include "engine/moment.h"
#include "scene/glyphs.h"

#define MARGIN 8.0
#define PHASE_GAP 10.0
#define TREE_WIDTH 30.0
#define GROWTH_SHARE 0.58
#define TALL 24.0
#define SHORT 13.0
#define CAPTION_HEIGHT 18.0
#define NARROWEST_BLOCK 3.0
#define NARROWEST_LETTERED_BLOCK 11.0
#define SAMPLES_PER_COLUMN 12
#define FUTURE_STRENGTH 0.36

/* The stretch of the timeline that one phase takes. */
typedef struct {
  const char *name;
  double from, to; /* positions */
  double x0, x1;
} Stretch;

#define N_STRETCHES 3

static Stretch
get_stretch(const MoatsTimeline *self, int which)
{
  double n = self->run->iterations->len;
  double left = self->box.x0 + MARGIN, right = self->box.x1 - MARGIN;
  double turn = moats_mix(left, right - TREE_WIDTH, GROWTH_SHARE);
  const Stretch stretches[N_STRETCHES] = {
    { "growth", 0, n, left, turn - PHASE_GAP },
    { "reverse delete", n, 2 * n, turn, right - TREE_WIDTH - PHASE_GAP },
    { "tree", 2 * n, 2 * n + 1, right - TREE_WIDTH, right },
  };
  return stretches[which];
}

static double
x_in(Stretch stretch, double position)
{
  return stretch.to > stretch.from
             ? moats_mix(stretch.x0, stretch.x1,
                         (position - stretch.from) / (stretch.to - stretch.from))
             : stretch.x0;
}

static double
position_in(Stretch stretch, double x)
{
  double share = (x - stretch.x0) / fmax(stretch.x1 - stretch.x0, 1);
  return moats_mix(stretch.from, stretch.to, CLAMP(share, 0, 1));
}

double
moats_timeline_x_of(const MoatsTimeline *self, double position)
{
  int which = 0;
  while (which + 1 < N_STRETCHES && position > get_stretch(self, which).to)
    which++;
  return x_in(get_stretch(self, which), position);
}

double
moats_timeline_position_at(const MoatsTimeline *self, double x)
{
  int which = 0;
  while (which + 1 < N_STRETCHES && x > get_stretch(self, which).x1)
    which++;
  return fmin(position_in(get_stretch(self, which), x), moats_run_last_step(self->run));
}

/* The kinds of bucket, and then these. */
typedef enum {
  SORT_KEPT = MOATS_N_BUCKET_KINDS,
  SORT_DELETED,
  SORT_TREE,
  N_SORTS
} Sort;

static Sort
sort_of(const MoatsRun *run, guint step)
{
  if (step <= run->iterations->len)
    return (Sort)moats_run_bucket_kind(run, moats_run_buying_bucket(run, step));
  if (step == moats_run_last_step(run))
    return SORT_TREE;
  return moats_run_iteration(run, moats_run_mirror_step(run, step))->kept ? SORT_KEPT
                                                                          : SORT_DELETED;
}

static MoatsPen
pen_of(const MoatsTheme *theme, Sort sort, gboolean past)
{
  const MoatsColour others[] = { theme->paid_arc, theme->idle_arc, theme->accent };
  MoatsColour colour = sort < SORT_KEPT ? theme->buckets[sort] : others[sort - SORT_KEPT];
  return moats_fill(moats_colour_fade(colour, past ? 1 : FUTURE_STRENGTH));
}

static void
draw_block(const MoatsTimeline *self, MoatsScene *scene, Stretch stretch, guint step, gboolean past)
{

  Sort sort = sort_of(self->run, step);
  gboolean tall = sort < SORT_KEPT ? moats_run_grows(self->run, step) : sort != SORT_DELETED;
  double floor = self->box.y1 - CAPTION_HEIGHT;
  MoatsBox block = { x_in(stretch, step - 1), floor - (tall ? TALL : SHORT), x_in(stretch, step),
                     floor };
  double gap = fmin(moats_box_width(block) / 8, 1.2);
  block.x0 += gap;
  block.x1 -= gap;
  moats_scene_add_box(scene, block, 2 * gap, pen_of(scene->theme, sort, past));
  if (sort < SORT_KEPT && moats_box_width(block) >= NARROWEST_LETTERED_BLOCK)
    moats_draw_bucket_letter(scene, (MoatsBucketKind)sort,
                             (MoatsPoint){ moats_box_centre(block).x, floor - SHORT / 2 }, 10,
                             past ? (MoatsColour){ 1, 1, 1, 1 } : scene->theme->bucket_words[sort]);
}

static void
draw_column(const MoatsTimeline *self, MoatsScene *scene, Stretch stretch, double x,
            double position)
{
  double from = position_in(stretch, x), to = position_in(stretch, x + NARROWEST_BLOCK);
  int counts[N_SORTS] = { 0 };
  for (int i = 0; i < SAMPLES_PER_COLUMN; i++)
    counts[sort_of(self->run, (guint)ceil(moats_mix(from, to, (i + 0.5) / SAMPLES_PER_COLUMN)))]++;

  double floor = self->box.y1 - CAPTION_HEIGHT;
  for (Sort sort = 0; sort < N_SORTS; sort++) {
    double top = floor - TALL * counts[sort] / SAMPLES_PER_COLUMN;
    moats_scene_add_box(scene, (MoatsBox){ x, top, x + NARROWEST_BLOCK, floor }, 0,
                        pen_of(scene->theme, sort, from < position));
    floor = top;
  }
}

static void
draw_stretch(const MoatsTimeline *self, MoatsScene *scene, Stretch stretch, double position)
{
  double width = stretch.x1 - stretch.x0;
  if (width >= NARROWEST_BLOCK * (stretch.to - stretch.from)) {
    for (guint step = (guint)stretch.from + 1; step <= stretch.to; step++)
      draw_block(self, scene, stretch, step, step - 1 < position);
  } else {
    for (int column = 0; column < (int)(width / NARROWEST_BLOCK); column++)
      draw_column(self, scene, stretch, ceil(stretch.x0) + column * NARROWEST_BLOCK, position);
  }
  moats_scene_add_text(scene, stretch.name, (MoatsFont){ 12.5, 0 },
                       (MoatsPoint){ stretch.x0 + 1, self->box.y1 - CAPTION_HEIGHT / 2 + 1 },
                       MOATS_ANCHOR_LEFT, scene->theme->muted);
}

void
moats_timeline_draw(const MoatsTimeline *self, MoatsScene *scene, double position)
{
  if (!self->run->solved)
    return;
  for (int which = 0; which < N_STRETCHES; which++)
    draw_stretch(self, scene, get_stretch(self, which), position);

  double x = moats_timeline_x_of(self, position), floor = self->box.y1 - CAPTION_HEIGHT;
  MoatsPoint top = { x, floor - TALL - 3 };
  moats_scene_add_segment(scene, top, (MoatsPoint){ x, floor + 2 },
                          moats_stroke(scene->theme->ink, 2));
  moats_scene_add_disc(scene, top, 4.5, moats_fill(scene->theme->ink));
}
