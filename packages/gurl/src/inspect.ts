/** The method that Node's `console.log` looks for; without it, private fields print as `{}`. */
export const INSPECT: unique symbol = /* @__PURE__ */ Symbol.for('nodejs.util.inspect.custom');
