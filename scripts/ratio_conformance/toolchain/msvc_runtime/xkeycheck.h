// Stands in for the header that forbids keywords as macro names. No test defines one.
#pragma once
