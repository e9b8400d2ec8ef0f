export { BindException, MethodArgumentNotValidException } from "./bind-exception.js";
export {
  BindingResult,
  BindingResult as Errors,
  type FieldError,
  type ObjectError,
} from "./binding-result.js";
export type { ValueSource } from "./check.js";
export type { Converter } from "./converter.js";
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
} from "./errors.js";
