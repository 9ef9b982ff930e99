/**
 * Adapts a pass written for another tool, or for WebGL 1, to the one form that the runtime knows. The compiler's log
 * says what to adapt, so whatever the author declares, or `#if` leaves out, is never touched. Every browser's WebGL
 * checks shaders with ANGLE, so the log's wording is the same in all.
 */
import type { Pass } from '../../runtime/pipeline/pipeline.js';
import { blankComments, replaceInCode } from '../glsl-text.js';
import {
  deferInitialisers,
  dropHeader,
  dropInsAndOuts,
  dropUniforms,
  isBuiltIn,
  plainQualifiers,
  replaceChannelStructs,
} from './declarations.js';
import { freeName, rename, supplyName } from './names.js';
import { isMacro, PREFIX, type Shim, type ShimmedPass, shimOf, withShim } from './shim.js';

/** One line of the log. `line` counts in the pass's own code, and is NaN where that is not known. */
export interface Complaint {
  token: string;
  message: string;
  line: number;
}

/** A sampler whose name had to change, such as `texture`, keeps its channel. */
function followRenames(pass: Pass, shim: Shim): Pass {
  const isRenamed = (name?: string): name is string => shim.macros.has(`#define ${name} ${PREFIX}${name}`);
  const samplers = new Set(pass.channels?.map(({ name }) => name).filter(isRenamed));
  if (!samplers.size) return pass;
  return {
    ...pass,
    // The runtime declares a sampler under its channel's name, unless it sees that name declared.
    code: dropUniforms(pass.code, samplers, new Set(), new Set()),
    channels: pass.channels?.map((channel) =>
      isRenamed(channel.name) ? { ...channel, name: PREFIX + channel.name } : channel,
    ),
  };
}

/** VS Code and early Shadertoy put their `main` after the code, so golfed shaders make `mainImage` a macro for its body. */
const TRAILING_MAIN =
  '\n\nvoid main(){vec4 color=vec4(0,0,0,1);vec2 coord=gl_FragCoord.xy;mainImage(color,coord);gl_FragColor=color;}';

export const lacksEntryPoint = (log: string): boolean =>
  /function \W?(?:shaderCanvas_)?main[A-Z].*undefined|undefined function \W?(?:shaderCanvas_)?main[A-Z]/i.test(log);

/** Returns the passes with `target` adapted, and with Common too where the cause lies there. */
export function adaptDialect(passes: ShimmedPass[], target: ShimmedPass, log: string, complaints: Complaint[]): Pass[] {
  const about = (message: RegExp): Complaint[] => complaints.filter((complaint) => message.test(complaint.message));
  const tokens = (message: RegExp): Set<string> => new Set(about(message).map(({ token }) => token));
  const parts = passes.filter(
    (pass) => pass === target || (pass.type === 'common' && pass.layer === target.layer && !target.bare),
  );
  const bare = parts.map(({ code }) => blankComments(code)).join('\n');
  const shim = shimOf(target);

  if (target.type !== 'sound' && tokens(/already has a body/).has('main')) shim.ownMain = true;
  if (tokens(/macro redefined/).has('HW_PERFORMANCE')) shim.macros.add('#undef HW_PERFORMANCE');
  if (target.type === 'sound' && log.includes('mainSound') && /\bmainSound\s*\((?:\s*in\b)?\s*float\b/.test(bare)) {
    shim.declarations.add('vec2 mainSound(float);vec2 mainSound(int index,float time){return mainSound(time);}');
  }
  const missing = tokens(/undeclared identifier|no matching overloaded function/);
  for (const name of missing) supplyName(name, shim);
  for (const name of tokens(/reserved word|syntax error|built-in function/)) freeName(name, bare, shim);

  const redefined = new Set([...tokens(/redefinition/)].filter(isBuiltIn));
  const dropped = new Set<string>();
  const commonCasts = new Set<string>();
  const edit = (pass: Pass): string => {
    let { code } = pass;
    if (pass === target) {
      if (lacksEntryPoint(log) && !shim.ownMain && isMacro('mainImage', bare)) code += TRAILING_MAIN;
      const lines = new Set(about(/global variable initializers/).map(({ line }) => line));
      if (lines.size && pass.type !== 'sound') code = deferInitialisers(code, lines);
      if (shim.ownMain || /varying|fragment outputs/i.test(log)) code = dropInsAndOuts(code, shim);
    }
    if (/#version|extension directive/.test(log)) code = dropHeader(code);
    if (redefined.size) code = dropUniforms(code, redefined, pass === target ? shim.macros : commonCasts, dropped);
    if ([...missing].some((name) => /^iCh\d$/.test(name))) code = replaceChannelStructs(code);
    if (log.includes('same parameter qualifiers')) code = plainQualifiers(code);
    if (missing.has('gl_FragData')) code = replaceInCode(code, /\bgl_FragData *\[ *0 *]/g, () => 'gl_FragColor');
    return code;
  };
  const edited = new Map(parts.map((pass) => [pass, edit(pass)]));
  // What is left is a variable of the author's own, as in `float iTime = time;`.
  if (shim.ownMain) for (const name of redefined) if (!dropped.has(name)) rename(name, shim);

  const withCasts = (own: Shim): Shim => ({ ...own, macros: new Set([...own.macros, ...commonCasts]) });
  return passes.map((pass) => {
    const code = edited.get(pass) ?? pass.code;
    if (pass.layer !== target.layer) return pass;
    if (pass.type === 'common') return { ...pass, code };
    if (pass !== target) return commonCasts.size ? withShim(pass, withCasts(shimOf(pass))) : pass;
    return withShim(followRenames({ ...pass, code }, shim), withCasts(shim));
  });
}
