#include "scene/panels/timeline.h"

#include "playback/pace.h"
#include "playback/tour.h"
#include "scene/picture/glyphs.h"

#define MARGIN 8.0
#define PHASE_GAP 10.0
#define TREE_WIDTH 30.0
#define GROWTH_SHARE 0.58
#define TALL 24.0
#define SHORT 13.0
#define BLOCKS_HEIGHT 34.0 /* the captions fill what is left below */
#define CAPTION_FONT_SHARE 0.69
#define LARGEST_CAPTION_FONT 18.0
#define NARROWEST_BLOCK 3.0
#define NARROWEST_LETTERED_BLOCK 8.0
#define SAMPLES_PER_COLUMN 12
#define FUTURE_STRENGTH 0.36

/* A section is the part of the timeline that one phase takes. */
typedef struct {
  const char *name;
  double from, to; /* positions */
  double x0, x1;
} Section;

#define N_SECTIONS 3

static Section
get_section(const MoatsTimeline *self, int phase)
{
  double n = self->run->iterations->len;
  double left = self->box.x0 + MARGIN, right = self->box.x1 - MARGIN;
  double delete_x = moats_mix(left, right - TREE_WIDTH, GROWTH_SHARE);
  const Section sections[N_SECTIONS] = {
    { "growth", 0, n, left, delete_x - PHASE_GAP },
    { "reverse delete", n, 2 * n, delete_x, right - TREE_WIDTH - PHASE_GAP },
    { "tree", 2 * n, 2 * n + 1, right - TREE_WIDTH, right },
  };
  return sections[phase];
}

static double
x_in(Section section, double position)
{
  return section.to > section.from
             ? moats_mix(section.x0, section.x1,
                         (position - section.from) / (section.to - section.from))
             : section.x0;
}

static double
position_in(Section section, double x)
{
  double share = (x - section.x0) / fmax(section.x1 - section.x0, 1);
  return moats_mix(section.from, section.to, CLAMP(share, 0, 1));
}

double
moats_timeline_x_of(const MoatsTimeline *self, double position)
{
  int phase = 0;
  while (phase + 1 < N_SECTIONS && position > get_section(self, phase).to)
    phase++;
  return x_in(get_section(self, phase), position);
}

double
moats_timeline_position_at(const MoatsTimeline *self, double x)
{
  int phase = 0;
  while (phase + 1 < N_SECTIONS && x > get_section(self, phase).x1)
    phase++;
  return fmin(position_in(get_section(self, phase), x), moats_run_last_step(self->run));
}

/* A block's kind is a MoatsBucketKind, or one of these. */
typedef enum {
  BLOCK_KEPT = MOATS_N_BUCKET_KINDS,
  BLOCK_DELETED,
  BLOCK_TREE,
  BLOCK_HIDDEN,
  N_BLOCK_KINDS
} BlockKind;

static BlockKind
kind_of(const MoatsRun *run, guint step)
{
  if (step <= run->iterations->len)
    return (BlockKind)moats_run_bucket_kind(run, moats_run_buying_bucket(run, step));
  if (step == moats_run_last_step(run))
    return BLOCK_TREE;
  return moats_run_iteration(run, moats_run_mirror_step(run, step))->kept ? BLOCK_KEPT
                                                                          : BLOCK_DELETED;
}

static MoatsPen
pen_of(const MoatsTheme *theme, BlockKind kind, gboolean past)
{
  const MoatsColour others[] = { theme->paid_arc, theme->idle_arc, theme->accent, theme->idle_arc };
  MoatsColour colour = kind < BLOCK_KEPT ? theme->buckets[kind] : others[kind - BLOCK_KEPT];
  return moats_fill(moats_colour_fade(colour, past ? 1 : FUTURE_STRENGTH));
}

/* A row holds one run's blocks in one section. */
typedef struct {
  const MoatsTimeline *timeline;
  MoatsScene *scene;
  const MoatsRun *run;
  Section section;
  double position;
  double bottom, scale;
} Row;

/* Returns the row's step at a step of the timeline, or 0 while its run waits for the other. */
static guint
step_in_row(const Row *row, guint step)
{
  double own = moats_matching_position(row->timeline->run, step, row->run);
  return own > moats_matching_position(row->timeline->run, step - 1, row->run) ? (guint)own : 0;
}

static BlockKind
shown_kind(const Row *row, guint step)
{
  return row->timeline->hides_future && step > row->position
             ? BLOCK_HIDDEN
             : kind_of(row->run, step_in_row(row, step));
}

static void
draw_block(const Row *row, guint step)
{
  BlockKind kind = shown_kind(row, step);
  gboolean past = step - 1 < row->position;
  gboolean tall = kind < BLOCK_KEPT ? moats_run_grows(row->run, step)
                                    : kind == BLOCK_KEPT || kind == BLOCK_TREE;
  MoatsBox block = { x_in(row->section, step - 1), row->bottom - row->scale * (tall ? TALL : SHORT),
                     x_in(row->section, step), row->bottom };
  double gap = fmin(moats_box_width(block) / 8, 1.2);
  block.x0 += gap;
  block.x1 -= gap;
  moats_scene_add_box(row->scene, block, 2 * gap, pen_of(row->scene->theme, kind, past));
  if (kind < BLOCK_KEPT && row->scale == 1 && moats_box_width(block) >= NARROWEST_LETTERED_BLOCK)
    moats_draw_bucket_letter(row->scene, (MoatsBucketKind)kind,
                             (MoatsPoint){ moats_box_centre(block).x, row->bottom - SHORT / 2 }, 10,
                             past ? row->scene->theme->paper
                                  : row->scene->theme->bucket_words[kind]);
}

static void
draw_column(const Row *row, double x)
{
  double from = position_in(row->section, x), to = position_in(row->section, x + NARROWEST_BLOCK);
  int counts[N_BLOCK_KINDS] = { 0 };
  for (int i = 0; i < SAMPLES_PER_COLUMN; i++) {
    guint step = (guint)ceil(moats_mix(from, to, (i + 0.5) / SAMPLES_PER_COLUMN));
    if (step_in_row(row, step) > 0)
      counts[shown_kind(row, step)]++;
  }
  double bottom = row->bottom;
  for (BlockKind kind = 0; kind < N_BLOCK_KINDS; kind++) {
    double top = bottom - row->scale * TALL * counts[kind] / SAMPLES_PER_COLUMN;
    moats_scene_add_box(row->scene, (MoatsBox){ x, top, x + NARROWEST_BLOCK, bottom }, 0,
                        pen_of(row->scene->theme, kind, from < row->position));
    bottom = top;
  }
}

static void
draw_row(const Row *row)
{
  Section section = row->section;
  double width = section.x1 - section.x0;
  if (width < NARROWEST_BLOCK * (section.to - section.from)) {
    for (int column = 0; column < (int)(width / NARROWEST_BLOCK); column++)
      draw_column(row, ceil(section.x0) + column * NARROWEST_BLOCK);
    return;
  }
  for (guint step = (guint)section.from + 1; step <= section.to; step++)
    if (step_in_row(row, step) > 0)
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
  double bottom = self->box.y0 + BLOCKS_HEIGHT, scale = self->other != NULL ? 0.55 : 1;
  MoatsFont font = { CLAMP(CAPTION_FONT_SHARE * (self->box.y1 - bottom), 1, LARGEST_CAPTION_FONT),
                     0 };
  for (int phase = 0; phase < N_SECTIONS; phase++) {
    Section section = get_section(self, phase);
    draw_row(&(Row){ self, scene, self->run, section, position, bottom, scale });
    if (self->other != NULL)
      draw_row(
          &(Row){ self, scene, self->other, section, position, bottom - scale * TALL - 2, scale });
    moats_scene_add_text(scene, section.name, font,
                         (MoatsPoint){ section.x0 + 1, (bottom + self->box.y1) / 2 + 1 },
                         MOATS_ANCHOR_LEFT, scene->theme->muted);
  }
  MoatsPoint top = { moats_timeline_x_of(self, position), bottom - TALL - 5 };
  if (self->other == NULL && !self->hides_future)
    draw_bookmarks(self, scene, top.y);
  moats_scene_add_segment(scene, top, (MoatsPoint){ top.x, bottom + 2 },
                          moats_stroke(scene->theme->ink, 2));
  moats_scene_add_disc(scene, top, 4.5, moats_fill(scene->theme->ink));
}
