/* A slide is a picture of a run or of its proof at 16:9, with its title, legend and caption. */
#pragma once

#include "playback/runs.h"
#include "playback/viewport.h"
#include "scene/proof/proof-picture.h"

/* Every slide is composed at this size, and outputs scale it. */
#define MOATS_SLIDE_WIDTH 1280.0
#define MOATS_SLIDE_HEIGHT 720.0
#define MOATS_SLIDE_UNIT 1.15 /* of a picture that has a slide to itself */

typedef enum {
  MOATS_SLIDE_RUN,
  MOATS_SLIDE_COMPARE, /* the standard algorithm on the left, two buckets on the right */
  MOATS_SLIDE_PROOF,   /* of a run that has an iteration */
} MoatsSlideView;

gboolean moats_slide_view_from_name(const char *name, MoatsSlideView *view);

/* Returns the algorithm whose steps a view counts, when the user has chosen `algorithm`. */
MoatsAlgorithm moats_slide_view_timeline(MoatsSlideView view, const MoatsRuns *runs,
                                         MoatsAlgorithm algorithm);

/* A style is what all the slides of one export have in common. */
typedef struct {
  MoatsSlideView view;
  MoatsCamera camera;
  gboolean dark;
  gboolean bare;           /* only the picture, cropped unless the camera has moved */
  const MoatsBound *bound; /* what a search has found; may be NULL */
  MoatsOverlay overlay;
  gboolean moats_only; /* hides the earlier sets */
  gboolean unfolded;   /* shows the middle of a long bad example */
} MoatsSlideStyle;

/* In a comparison, the other run is at moats_matching_position(). */
typedef struct {
  MoatsAlgorithm algorithm;
  double position;
  const char *caption;   /* as a user wrote it; NULL for the tour's, or else the narration */
  double stage_position; /* in the proof */
  gboolean hurried;      /* it passes too quickly to be read, and so has only its title */
} MoatsSlide;

/* A maker draws slides in one style, and keeps its pictures from one slide to the next. */
typedef struct MoatsSlideMaker MoatsSlideMaker;

MoatsSlideMaker *moats_slide_maker_new(const MoatsRuns *runs, MoatsSlideStyle style);
void moats_slide_maker_free(MoatsSlideMaker *self);

/* Returns the width and height, which are whole numbers. */
MoatsPoint moats_slide_maker_get_size(const MoatsSlideMaker *self);

/* Returns how long the words on a slide take to read. */
double moats_slide_maker_get_reading_seconds(MoatsSlideMaker *self, const MoatsSlide *slide);

/* The scene includes the paper behind the slide. */
MoatsScene *moats_slide_maker_draw(MoatsSlideMaker *self, const MoatsSlide *slide);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(MoatsSlideMaker, moats_slide_maker_free)
