/* The runs whose pictures are tested. */
#pragma once

#include "playback/runs.h"
#include "scene/picture/picture.h"

typedef void (*DrawableCheck)(const MoatsDrawableRun *drawable);

/* Adds a test under `path` for each file in tests/cases and data/examples, and for some crowded
 * drawings. Each checks both algorithms. */
void add_drawable_tests(const char *path, DrawableCheck check);

/* Takes ownership of the instance. */
MoatsRuns *solve_for_drawing(MoatsInstance *instance);

MoatsPicture *picture_of(const MoatsDrawableRun *drawable, MoatsCamera camera, double width,
                         double height);
MoatsScene *scene_at(MoatsPicture *picture, double position);

/* Returns the scene's texts as plain lines, each between two line ends. */
char *list_texts(const MoatsScene *scene);

void assert_same_scene(const MoatsScene *a, const MoatsScene *b);
