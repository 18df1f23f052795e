/* Slides: the picture of the window on a 16:9 page, with its title, legend and caption. */
#pragma once

#include "playback/runs.h"
#include "playback/viewport.h"
#include "scene/proof/proof-picture.h"

/* Every slide is composed at this size, and outputs scale it. */
#define MOATS_SLIDE_WIDTH 1280.0
#define MOATS_SLIDE_HEIGHT 720.0

typedef enum {
  MOATS_SLIDE_RUN,
  MOATS_SLIDE_COMPARE, /* the standard algorithm on the left, two buckets on the right */
  MOATS_SLIDE_PROOF,   /* of a run that has an iteration */
} MoatsSlideView;

gboolean moats_slide_view_from_name(const char *name, MoatsSlideView *view);

/* The run whose steps a view counts, when the user has chosen `algorithm`. */
MoatsAlgorithm moats_slide_view_timeline(MoatsSlideView view, const MoatsRuns *runs,
                                         MoatsAlgorithm algorithm);

/* What the slides of one deck or film have in common. */
typedef struct {
  MoatsSlideView view;
  MoatsCamera camera;
  gboolean dark;
  gboolean bare; /* the picture alone, on a page cut to its size unless the camera has moved */
  const MoatsBound *bound; /* what a search has found; may be NULL */
  MoatsOverlay overlay;
} MoatsSlideStyle;

/* What one slide shows. In a comparison the other run is at the like position. */
typedef struct {
  MoatsAlgorithm algorithm;
  double position;
  const char *caption; /* as a user wrote it; NULL for the tour's, or else the narration */
  double place;        /* among the proof's sheets */
} MoatsSlide;

/* Keeps its pictures from one slide to the next. */
typedef struct MoatsSlideMaker MoatsSlideMaker;

MoatsSlideMaker *moats_slide_maker_new(const MoatsRuns *runs, MoatsSlideStyle style);
void moats_slide_maker_free(MoatsSlideMaker *self);

/* Width and height, which are whole. */
MoatsPoint moats_slide_maker_get_size(const MoatsSlideMaker *self);

/* The scene includes its paper. */
MoatsScene *moats_slide_maker_draw(MoatsSlideMaker *self, const MoatsSlide *page);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(MoatsSlideMaker, moats_slide_maker_free)
