// How the addon puts a function of its own in the place of a library's, for JavaScript's calls.
#pragma once

#include <initializer_list>
#include <map>
#include <string>

namespace gio {

struct Substitute {
  // The function has the C signature of the symbol.
  template <typename Function>
  Substitute(const char* symbol, Function* function)
      : symbol(symbol), function(reinterpret_cast<void*>(function)) {}

  const char* symbol;
  void* function;
};

// A static instance adds substitutes.
struct Substitutes {
  Substitutes(std::initializer_list<Substitute> substitutes) {
    for (const Substitute& each : substitutes) All()[each.symbol] = each.function;
  }

  // Null if the symbol has none.
  static void* Find(const std::string& symbol) {
    auto found = All().find(symbol);
    return found == All().end() ? nullptr : found->second;
  }

 private:
  static std::map<std::string, void*>& All() {
    static std::map<std::string, void*> all;
    return all;
  }
};

}  // namespace gio
