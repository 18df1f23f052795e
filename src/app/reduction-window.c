#include "app/glue.h"
