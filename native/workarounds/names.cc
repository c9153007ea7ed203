// The spelling of C names. An import needs over a thousand, long before V8 would optimize the code.
#include <glib.h>

#include <string>

#include "core/exports.h"

namespace gio {
namespace {

enum class Kind { kSeparator, kDigit, kSmall, kCapital, kOther };

Kind KindOf(char character) {
  if (character == '_' || character == '-') return Kind::kSeparator;
  if (g_ascii_isdigit(character)) return Kind::kDigit;
  if (g_ascii_islower(character)) return Kind::kSmall;
  return g_ascii_isupper(character) ? Kind::kCapital : Kind::kOther;
}

bool IsLetter(Kind kind) { return kind == Kind::kSmall || kind == Kind::kCapital; }

// (name). A word is a run of letters or of digits. Undefined for a word in mixed case, or for any
// other character, which take lodash's rules.
Napi::Value SimpleCamelCase(const Napi::CallbackInfo& info) {
  if (!info[0].IsString()) return {};
  std::string spelled;
  Kind previous = Kind::kSeparator;
  for (char character : info[0].As<Napi::String>().Utf8Value()) {
    Kind kind = KindOf(character);
    bool continues_word = IsLetter(kind) && IsLetter(previous);
    if (kind == Kind::kOther || (continues_word && kind != previous)) return {};
    previous = kind;
    if (kind == Kind::kSeparator) continue;
    bool is_small = continues_word || spelled.empty();
    spelled += is_small ? g_ascii_tolower(character) : g_ascii_toupper(character);
  }
  return Napi::String::New(info.Env(), spelled);
}

const Exports exports{{"simpleCamelCase", SimpleCamelCase}};

}  // namespace
}  // namespace gio
