// Strings and file names.
#pragma once

#include <string_view>

#include "convert/arena.h"

namespace gio {

// Both throw Misuse for what is no string, and for a string with a NUL, which C would cut there.
char* Utf8ToC(const Napi::Value& value, Arena& arena, Transfer transfer = Transfer::kNone);
// Lone surrogates U+DC80 to U+DCFF become the bytes 0x80 to 0xFF.
char* FilenameToC(const Napi::Value& value, Arena& arena, Transfer transfer = Transfer::kNone);

// A string's UTF-8, NULs included, with one more NUL after it.
std::string_view EncodeString(const Napi::Value& string, Arena& arena, Transfer transfer);

Napi::Value Utf8ToJs(const char* text);
Napi::Value FilenameToJs(const char* name);

}  // namespace gio
