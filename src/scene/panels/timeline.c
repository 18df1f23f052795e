#include "scene/panels/timeline.h"

#include "engine/moment.h"
#include "playback/pace.h"
#include "playback/tour.h"
#include "scene/picture/glyphs.h"

#define MARGIN 8.0
#define PHASE_GAP 10.0
#define TREE_WIDTH 30.0
#define GROWTH_SHARE 0.58
#define TALL 24.0
#define SHORT 13.0
#define BLOCKS_HEIGHT 34.0 /* what is left below is for the captions, which grow to fill it */
#define CAPTION_FONT_SHARE 0.69
#define LARGEST_CAPTION_FONT 18.0
#define NARROWEST_BLOCK 3.0
#define NARROWEST_LETTERED_BLOCK 8.0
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
  SORT_HIDDEN,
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
  const MoatsColour others[] = { theme->paid_arc, theme->idle_arc, theme->accent, theme->idle_arc };
  MoatsColour colour = sort < SORT_KEPT ? theme->buckets[sort] : others[sort - SORT_KEPT];
  return moats_fill(moats_colour_fade(colour, past ? 1 : FUTURE_STRENGTH));
}

/* One run's blocks in one stretch. */
typedef struct {
  const MoatsTimeline *timeline;
  MoatsScene *scene;
  const MoatsRun *run;
  Stretch stretch;
  double position;
  double floor, scale;
} Row;

/* The row's own step at a step of the timeline, or 0 while it waits for the other run. */
static guint
own_step(const Row *row, guint step)
{
  double own = moats_like_position(row->timeline->run, step, row->run);
  return own > moats_like_position(row->timeline->run, step - 1, row->run) ? (guint)own : 0;
}

static Sort
shown_sort(const Row *row, guint step)
{
  return row->timeline->hides_future && step > row->position
             ? SORT_HIDDEN
             : sort_of(row->run, own_step(row, step));
}

static void
draw_block(const Row *row, guint step)
{
  Sort sort = shown_sort(row, step);
  gboolean past = step - 1 < row->position;
  gboolean tall =
      sort < SORT_KEPT ? moats_run_grows(row->run, step) : sort == SORT_KEPT || sort == SORT_TREE;
  MoatsBox block = { x_in(row->stretch, step - 1), row->floor - row->scale * (tall ? TALL : SHORT),
                     x_in(row->stretch, step), row->floor };
  double gap = fmin(moats_box_width(block) / 8, 1.2);
  block.x0 += gap;
  block.x1 -= gap;
  moats_scene_add_box(row->scene, block, 2 * gap, pen_of(row->scene->theme, sort, past));
  if (sort < SORT_KEPT && row->scale == 1 && moats_box_width(block) >= NARROWEST_LETTERED_BLOCK)
    moats_draw_bucket_letter(row->scene, (MoatsBucketKind)sort,
                             (MoatsPoint){ moats_box_centre(block).x, row->floor - SHORT / 2 }, 10,
                             past ? row->scene->theme->paper
                                  : row->scene->theme->bucket_words[sort]);
}

static void
draw_column(const Row *row, double x)
{
  double from = position_in(row->stretch, x), to = position_in(row->stretch, x + NARROWEST_BLOCK);
  int counts[N_SORTS] = { 0 };
  for (int i = 0; i < SAMPLES_PER_COLUMN; i++) {
    guint step = (guint)ceil(moats_mix(from, to, (i + 0.5) / SAMPLES_PER_COLUMN));
    if (own_step(row, step) > 0)
      counts[shown_sort(row, step)]++;
  }
  double floor = row->floor;
  for (Sort sort = 0; sort < N_SORTS; sort++) {
    double top = floor - row->scale * TALL * counts[sort] / SAMPLES_PER_COLUMN;
    moats_scene_add_box(row->scene, (MoatsBox){ x, top, x + NARROWEST_BLOCK, floor }, 0,
                        pen_of(row->scene->theme, sort, from < row->position));
    floor = top;
  }
}

static void
draw_row(const Row *row)
{
  Stretch stretch = row->stretch;
  double width = stretch.x1 - stretch.x0;
  if (width < NARROWEST_BLOCK * (stretch.to - stretch.from)) {
    for (int column = 0; column < (int)(width / NARROWEST_BLOCK); column++)
      draw_column(row, ceil(stretch.x0) + column * NARROWEST_BLOCK);
    return;
  }
  for (guint step = (guint)stretch.from + 1; step <= stretch.to; step++)
    if (own_step(row, step) > 0)
      draw_block(row, step);
}

static void
draw_bookmarks(const MoatsTimeline *self, MoatsScene *scene, double y)
{
  const MoatsInstance *instance = self->run->instance;
  for (guint i = 0; i < instance->tour->len; i++) {
    const MoatsBookmark *bookmark = moats_instance_bookmark(instance, i);
    double x = moats_timeline_x_of(self, moats_position_of_bookmark(self->run, bookmark));
    if (bookmark->algorithm == self->run->algorithm)
      moats_scene_add_polygon(scene,
                              (MoatsPoint[]){ { x - 5, y - 4 }, { x + 5, y - 4 }, { x, y + 3 } }, 3,
                              moats_fill(scene->theme->accent));
  }
}

void
moats_timeline_draw(const MoatsTimeline *self, MoatsScene *scene, double position)
{
  if (!self->run->solved)
    return;
  double floor = self->box.y0 + BLOCKS_HEIGHT, scale = self->other != NULL ? 0.55 : 1;
  MoatsFont font = { CLAMP(CAPTION_FONT_SHARE * (self->box.y1 - floor), 1, LARGEST_CAPTION_FONT),
                     0 };
  for (int which = 0; which < N_STRETCHES; which++) {
    Stretch stretch = get_stretch(self, which);
    draw_row(&(Row){ self, scene, self->run, stretch, position, floor, scale });
    if (self->other != NULL)
      draw_row(
          &(Row){ self, scene, self->other, stretch, position, floor - scale * TALL - 2, scale });
    moats_scene_add_text(scene, stretch.name, font,
                         (MoatsPoint){ stretch.x0 + 1, (floor + self->box.y1) / 2 + 1 },
                         MOATS_ANCHOR_LEFT, scene->theme->muted);
  }
  MoatsPoint top = { moats_timeline_x_of(self, position), floor - TALL - 5 };
  if (self->other == NULL && !self->hides_future)
    draw_bookmarks(self, scene, top.y);
  moats_scene_add_segment(scene, top, (MoatsPoint){ top.x, floor + 2 },
                          moats_stroke(scene->theme->ink, 2));
  moats_scene_add_disc(scene, top, 4.5, moats_fill(scene->theme->ink));
}
