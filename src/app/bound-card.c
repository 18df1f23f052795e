#include "app/bound-card.h"
