// Other libraries' schemas, decorators and tags, which premap does not run unless it is told to.
import { beforeAll, expect, test } from "vitest";
import { diagnose } from "../support/application.js";

const SOURCE = `
import { z } from "zod";
import * as v from "valibot";
import { type } from "arktype";
import * as cv from "class-validator";
import { IsEmail as Mail, IsInt, IsOptional, IsString, Length, Matches, Min, registerDecorator } from "class-validator";
import { Exclude, Expose, Transform, Type } from "class-transformer";

export const zodUser = z.object({ email: z.email() });
export const valibotUser = v.object({ email: v.pipe(v.string(), v.email()) });
export const arkUser = type({ email: "string.email" });
export const nested = z.object({ n: z.number().min(1) });
export const used = z.object({ n: z.number().min(1) });
type ZodUser = z.infer<typeof zodUser>;
interface Extended extends z.output<typeof nested> {}
interface Outer { list: Extended[] }

const IsEven = () => (target: object, propertyName: string) =>
  registerDecorator({ target: target.constructor, propertyName, validator: { validate: () => true } });
const Column = () => (_target: object, _name: string) => {};

export class Input {
  @Mail() email!: string;
  @Min(18) @IsInt() age!: number;
  @Length(2, 5) @Matches(/^a+$/) code!: string;
  @cv.IsCreditCard() card!: string;
  @IsEven() even!: number;
  @Transform(({ value }) => value.trim()) trimmed!: string;
  @Exclude() role!: string;
  /** @assertTrue */ terms!: boolean;
  /** @isInt @minDate 2020-01-01 */ tsoa!: number;
}
export class Quiet {
  @IsString() @IsOptional() @Column() name?: string;
  /** @format email */ @Mail() email!: string;
  @IsInt() @Expose() count!: Int;
  @Type(() => Date) born!: Date;
  @Exclude({ toPlainOnly: true }) password!: string;
  /** @post 1 @feature x @date 2020 @default 1 */ other!: number;
}
export class User {
  @Mail() address!: string;
  @Exclude() password!: string;
  @Expose({ name: "user_name" }) userName!: string;
  /** @ignore */ salt!: string;
}
@Exclude() export class Closed { @Expose() id!: number; secret!: string }
export class Cut { id!: number; @Exclude() token!: string }

@RestController export class Api {
  @PostMapping("/zod") zod(@RequestBody() body: ZodUser) {}
  @PostMapping("/valibot") valibot(@RequestBody() body: v.InferOutput<typeof valibotUser>) {}
  @PostMapping("/ark") ark(@RequestBody() body: typeof arkUser.infer) {}
  @PostMapping("/nested") nested(@Valid() @RequestBody() body: Outer) {}
  @PostMapping("/used") used(@Valid(used) @RequestBody() body: z.infer<typeof used>) { return body; }
  @GetMapping("/keys") keys(sort: keyof z.infer<typeof used>) {}
  @PostMapping("/input") input(@RequestBody() body: Input) {}
  @PostMapping("/quiet") quiet(@RequestBody() body: Quiet) {}
  @GetMapping("/user") user() { return new User(); }
  @GetMapping("/closed") closed() { return new Closed(); }
  @GetMapping("/cut") cut(): Omit<Cut, "token"> { return new Cut(); }
}`;

let diagnostics: Awaited<ReturnType<typeof diagnose>>;
beforeAll(async () => void (diagnostics = await diagnose(SOURCE)));

const messagesOf = (code: string) =>
  diagnostics.filter((one) => one.code === code).map(({ message }) => message);
const fixFor = (start: string) =>
  /fix: (.*)/.exec(diagnostics.find(({ message }) => message.startsWith(start))!.text)![1];

test("all are warnings", () => {
  expect(diagnostics.filter(({ severity }) => severity !== "warning")).toEqual([]);
});

test("a type that comes from a schema needs that schema", () => {
  expect(messagesOf("unused-schema")).toEqual(
    ["zodUser", "valibotUser", "arkUser", "nested"].map(
      (name) => `The rules of the schema ${name} are not enforced`,
    ),
  );
  expect(fixFor("The rules of the schema arkUser")).toContain("@Valid(arkUser)");
});

test("a decorator is named unless the type already does what it asks", () => {
  expect(messagesOf("foreign-decorator")).toEqual([
    ...["IsEmail", "Min", "IsInt", "Length", "Matches", "IsCreditCard", "IsEven"].map(
      (name) => `@${name} is not enforced`,
    ),
    '@Transform has no effect on "trimmed"',
    '"role" can be set by a request, despite @Exclude',
    '"password" is sent in answers, despite @Exclude',
    '@Expose has no effect on "userName"',
    '"salt" is sent in answers, despite @ignore',
    '"secret" is sent in answers, despite @Exclude',
  ]);
});

test.each([
  ["@IsEmail", "Use @format email in a JSDoc comment."],
  ["@Min ", "Use @minimum 18 in a JSDoc comment."],
  ["@Length", "Use @minLength 2 and @maxLength 5 in a JSDoc comment."],
  ["@Matches", "Use @pattern ^a+$ in a JSDoc comment."],
  ["@IsInt", "Use the type Int."],
  ["@IsEven", "Use a schema, with @Valid(schema)."],
  ["@assertTrue", "Use the type true."],
])("the fix for %s", (start, fix) => {
  expect(fixFor(start)).toBe(fix);
});

test("Bean Validation's and tsoa's tags are named", () => {
  expect(messagesOf("ignored-constraint")).toEqual(
    ["assertTrue", "isInt", "minDate"].map((name) => `@${name} is not enforced`),
  );
});
