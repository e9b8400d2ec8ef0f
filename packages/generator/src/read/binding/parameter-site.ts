import type { ts } from "ts-morph";
import type { Location } from "../../model/location.js";
import type { MethodName } from "../../model/method.js";
import type { Marker } from "../constants/constant.js";

/** A parameter of a method that the router calls, before anyone has decided how to bind it. */
export interface ParameterSite {
  readonly method: MethodName;
  readonly index: number;
  /** Undefined for a destructuring pattern. */
  readonly name: string | undefined;
  readonly declaration: ts.ParameterDeclaration;
  /** The parameter in every version of the method, the override first. */
  readonly declarations: readonly ts.ParameterDeclaration[];
  /** What is written in `extends` for each type parameter of a base class. */
  readonly typeArguments: ReadonlyMap<ts.Symbol, ts.TypeNode>;
  readonly at: Location;
  /** With the controller's type arguments filled in. */
  readonly type: ts.Type;
  /** Whether it has `?`, `| undefined` or an initializer. */
  readonly optional: boolean;
  /** Its decorators and type markers, inherited ones included. */
  readonly markers: readonly Marker[];
  /** Whether the class is a `@RestController` or a `@RestControllerAdvice`. */
  readonly inRestController: boolean;
}

/** The names of the variables in each pattern that leads to a method. Empty if they are not known. */
export type PathVariables = readonly (readonly string[])[];
