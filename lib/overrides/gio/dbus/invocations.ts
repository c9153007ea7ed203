/** The calls to objects from `registerObject` that have had their one answer. */
export const answered = new WeakSet<object>()
