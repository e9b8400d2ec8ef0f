// What applications import: the errors of binding, and the types that they meet beside them.

export { BindException, MethodArgumentNotValidException } from "./errors/bind-exception.js";
export {
  BindingResult,
  BindingResult as Errors,
  type FieldError,
  type ObjectError,
} from "./errors/binding-result.js";
export type { ValueSource } from "./binding/check.js";
export type { Converter } from "./binding/converter.js";
export {
  ArgumentBindingException,
  HandlerMethodValidationException,
  type InvalidValue,
  MethodArgumentTypeMismatchException,
  MissingMatrixVariableException,
  MissingPathVariableException,
  MissingRequestCookieException,
  MissingRequestHeaderException,
  MissingRequestValueException,
  MissingServletRequestParameterException,
  MissingServletRequestPartException,
} from "./errors/errors.js";
