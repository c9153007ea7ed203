#include "convert/text.h"

#include <cstring>

namespace gio {
namespace {

constexpr char16_t kEscapeBase = 0xDC00;
constexpr char kReplacementCharacter[] = "\xEF\xBF\xBD";

bool IsHighSurrogate(gunichar unit) { return unit >= 0xD800 && unit < 0xDC00; }
bool IsLowSurrogate(gunichar unit) { return unit >= 0xDC00 && unit < 0xE000; }

}  // namespace

std::string_view EncodeString(const Napi::Value& string, Arena& arena, Transfer transfer) {
  // A UTF-16 unit takes at most three bytes, so a short string need not be measured.
  size_t units, length;
  if (napi_get_value_string_utf16(runtime.env, string, nullptr, 0, &units) != napi_ok)
    throw Misuse{Misuse::kType, "a string", string};
  size_t capacity = units * 3;
  if (units > 100 || transfer != Transfer::kNone)
    napi_get_value_string_utf8(runtime.env, string, nullptr, 0, &capacity);
  auto* text = static_cast<char*>(arena.Allocate(capacity + 1, transfer));
  napi_get_value_string_utf8(runtime.env, string, text, capacity + 1, &length);
  return {text, length};
}

char* Utf8ToC(const Napi::Value& value, Arena& arena, Transfer transfer) {
  std::string_view text = EncodeString(value, arena, transfer);
  if (text.find('\0') != text.npos)
    throw Misuse{Misuse::kType, "a string without NUL characters", value};
  return const_cast<char*>(text.data());
}

char* FilenameToC(const Napi::Value& value, Arena& arena, Transfer transfer) {
  char* name = Utf8ToC(value, arena, transfer);
  if (!strstr(name, kReplacementCharacter)) return name;

  // Each lone surrogate was encoded in three bytes, so the name can be written again in place.
  std::u16string units = value.As<Napi::String>().Utf16Value();
  char* end = name;
  for (size_t i = 0; i < units.size(); i++) {
    gunichar unit = units[i];
    if (IsHighSurrogate(unit) && IsLowSurrogate(units[i + 1]))
      end += g_unichar_to_utf8(0x10000 + ((unit - 0xD800) << 10) + (units[++i] - 0xDC00), end);
    else if (unit >= kEscapeBase + 0x80 && unit <= kEscapeBase + 0xFF)
      *end++ = static_cast<char>(unit - kEscapeBase);
    else if (IsHighSurrogate(unit) || IsLowSurrogate(unit))
      throw Misuse{Misuse::kType, "a file name whose lone surrogates are U+DC80 to U+DCFF", value};
    else
      end += g_unichar_to_utf8(unit, end);
  }
  *end = '\0';
  return name;
}

Napi::Value Utf8ToJs(const char* text) {
  return text ? Napi::String::New(Env(), text) : Env().Null();
}

Napi::Value FilenameToJs(const char* name) {
  if (!name || g_utf8_validate(name, -1, nullptr)) return Utf8ToJs(name);
  std::u16string units;
  while (*name) {
    gunichar character = g_utf8_get_char_validated(name, -1);
    if (character > 0x10FFFF) {
      units += static_cast<char16_t>(kEscapeBase + static_cast<guchar>(*name++));
      continue;
    }
    if (character > 0xFFFF) units += static_cast<char16_t>(0xD800 + ((character - 0x10000) >> 10));
    units += static_cast<char16_t>(character > 0xFFFF ? 0xDC00 + (character & 0x3FF) : character);
    name = g_utf8_next_char(name);
  }
  return Napi::String::New(Env(), units);
}

}  // namespace gio
