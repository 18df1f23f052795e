/* Loading a text and saying in one line what should come of it.
 *
 * An outcome is the error, or else the instance and then a line for each note. An instance reads
 * "r! a* s | r>s 2, s>a 1/3": the root has "!", terminals have "*", and positions follow as "@x,y".
 */
#pragma once

#include "formats/load.h"

typedef struct {
  const char *text, *outcome;
} Example;

char *describe_instance(const MoatsInstance *instance);

/* The file is named "f". */
char *describe_loading(GBytes *bytes, const MoatsReadOptions *options);

/* In `text`, an apostrophe stands for a double quote. */
void expect_outcome(const char *text, const MoatsReadOptions *options, const char *outcome);

/* Adds a test of the examples, which end with an empty one. */
void add_examples(const char *path, const Example *examples);

/* Fails the test if the text is refused. */
MoatsInstance *load_text(const char *text, const char *name);

/* What a program prints when given the text. It must succeed. If it is not installed, this skips
 * the test and returns NULL. */
char *filter_text(const char *const *argv, const char *text);
