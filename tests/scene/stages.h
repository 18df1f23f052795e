/* The runs whose pictures are tested. */
#pragma once

#include "scene/picture.h"
#include "scene/solution.h"

typedef void (*StageCheck)(const MoatsStage *stage);

/* Adds a test under `path` for each file in tests/cases and data/examples, and for some crowded
 * drawings. Each checks both algorithms. */
void add_stage_tests(const char *path, StageCheck check);

/* Takes the instance. */
MoatsSolution *solve_for_drawing(MoatsInstance *instance);

MoatsPicture *picture_of(const MoatsStage *stage, MoatsCamera camera, double width, double height);
MoatsScene *scene_at(MoatsPicture *picture, double position);

/* The scene's texts as plain lines, each between two line ends. */
char *list_texts(const MoatsScene *scene);

void assert_same_scene(const MoatsScene *a, const MoatsScene *b);
