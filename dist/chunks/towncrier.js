import { LimitError, parseToml, quote, rewrite, splice, standsForVersion } from "./core.js";
import path from "node:path";
// src/project/manifests/headings.ts
const HASHES = /^ {0,3}#{1,6}[ \t]+(?=\S)/;
const FENCE = /^ {0,3}(```|~~~)/;
function* headingsOf(text) {
	let earlier;
	let previous;
	let closer;
	for (const { 1: content = "", index } of text.matchAll(/([^\r\n]*)(?:\r\n?|\n|$)/g)) {
		const line = {
			text: content.trimEnd(),
			start: index,
			end: index + content.length
		};
		if (closer !== void 0) {
			if (line.text.includes(closer)) closer = void 0;
			continue;
		}
		const heading = hashedHeading(line) ?? underlinedHeading(earlier, previous, line);
		if (heading) yield heading;
		else closer = closerOf(line);
		[earlier, previous] = heading || closer ? [] : [previous, line];
	}
}
function closerOf({ text }) {
	if (text.trimStart().startsWith("<!--")) return text.includes("-->") ? void 0 : "-->";
	return isRule(text) && text.startsWith("~~~~") ? void 0 : FENCE.exec(text)?.[1];
}
function hashedHeading({ text, start, end }) {
	const hashes = HASHES.exec(text)?.[0];
	if (hashes === void 0) return void 0;
	return {
		title: text.slice(hashes.length),
		form: hashes.trim(),
		start,
		end
	};
}
function underlinedHeading(above, line, rule) {
	const title = line?.text.trim();
	if (!line || !title || isRule(title) || /^[-*+] /.test(title) || !isRule(rule.text)) return void 0;
	if (!/^[=-]/.test(rule.text) && rule.text.length < title.length) return void 0;
	const overline = above?.text === rule.text ? above : void 0;
	const mark = rule.text.charAt(0);
	return {
		title,
		form: `${overline ? mark : ""}/${mark}`,
		start: (overline ?? line).start,
		end: rule.end
	};
}
function formatHeading(form, title) {
	if (!form.includes("/")) return `${form} ${title}`;
	const [overline = "", underline = ""] = form.split("/").map((mark) => mark.repeat(Math.max(title.length, 3)));
	return [
		overline,
		title,
		underline
	].filter(Boolean).join("\n");
}
function isRule(text) {
	return text.length >= 3 && "=-~^*+#\"'".includes(text.charAt(0)) && text === text.charAt(0).repeat(text.length);
}
// src/project/changelog/dates.ts
const MONTHS = "January February March April May June July August September October November December".split(" ");
const MONTH = `(?:${MONTHS.map((name) => `${name.slice(0, 3)}(?:${name.slice(3)})?`).join("|")}|Sept)\\.?`;
const WEEKDAY = "(?:(?:Mon|Tues?|Wed(?:nes)?|Thu(?:rs)?|Fri|Sat(?:ur)?|Sun)(?:day)?,? )?";
const DAY = String.raw`\d\d?(?:st|nd|rd|th)?`;
const IN_WORDS = new RegExp(String.raw`(?<![\w.])${WEEKDAY}((?:${DAY}[ -])?${MONTH}(?: ${DAY})?,?[ -]\d{4})\b`, "i");
const IN_NUMBERS = /(?<![\d.])(?:\d{4}([-/])\d\d?\1\d\d?|\d\d?([-/])\d\d?\2(?:\d{4}|\d\d))(?!\d)/;
const WITH_DOTS = /(?<![\d.])(?:20\d\d\.\d\d?\.\d\d?|\d\d?\.\d\d?\.(?:19|20)\d\d|\d\d\.\d\d\.\d\d)(?!\.?\d)/;
function plainDateIn(text) {
	const words = IN_WORDS.exec(text);
	if (words) return {
		...spanOf(words),
		format: (day) => inWords(words[1] ?? "", day)
	};
	return numericDate(IN_NUMBERS.exec(text));
}
function dateIn(text) {
	return plainDateIn(text) ?? numericDate(WITH_DOTS.exec(text));
}
function isoDate(day) {
	return day.toISOString().slice(0, 10);
}
function spanOf({ index, 0: text }) {
	return {
		start: index,
		end: index + text.length
	};
}
function numericDate(found) {
	return found ? {
		...spanOf(found),
		format: (day) => inNumbers(found[0], day)
	} : void 0;
}
function inNumbers(model, now) {
	const separator = model.replace(/\d/g, "").charAt(0);
	const parts = model.split(separator);
	const [first = "", second = "", third = ""] = parts;
	const isPadded = parts.every((part) => part.length > 1);
	const [year = "", month, day] = isoDate(now).split("-").map((part) => isPadded ? part : String(Number(part)));
	if (first.length === 4) return [
		year,
		month,
		day
	].join(separator);
	const ending = year.slice(-third.length);
	if (Number(second) > 12) return [
		month,
		day,
		ending
	].join(separator);
	return separator === "." || Number(first) > 12 ? [
		day,
		month,
		ending
	].join(separator) : isoDate(now);
}
function inWords(model, now) {
	const day = now.getUTCDate();
	const month = MONTHS[now.getUTCMonth()] ?? "";
	return model.replace(/(\d{4})|(\d\d?)([a-z]{2})?|([a-z]+)\.?/gi, (_, year, digits, ordinal, name) => {
		if (year) return String(now.getUTCFullYear());
		if (name) return MONTHS.some((each) => each.toLowerCase() === name.toLowerCase()) ? month : month.slice(0, 3);
		const ending = Math.floor(day / 10) !== 1 && [
			"th",
			"st",
			"nd",
			"rd"
		][day % 10] || "th";
		return String(day).padStart(digits.startsWith("0") ? 2 : 1, "0") + (ordinal ? ending : "");
	});
}
// src/project/changelog/titles.ts
const MAX_TITLE_LENGTH = 500;
const UNRELEASED = /\b(?:unreleased|not yet released|(?:in|under) development|upcoming|tb[ad])\b/i;
const NOT_OUT = /^[\W_]*(?:unreleased|not (?:yet )?released|(?:in progress|wip|draft|planned|pending|next|dev)[\W_]*$)|[-/.](?:xx|\?\?|dd)(?![a-z])/i;
const VERSION = /(?<![\d.])(?:\d+!)?\d+\.\d+(?:[.+_-]?[a-z\d])*/gi;
const DAY_FIRST = /^\d\d\.\d\d\.\d{4}$/;
const LEADING_WORDS = "v ver version release released changes changelog notes new what whats s in for".split(" ");
function readTitle(title, name) {
	if (title.length > MAX_TITLE_LENGTH) return void 0;
	const known = new Set([...LEADING_WORDS, ...wordsOf(name)]);
	const mayLead = (text) => wordsOf(text).every((word) => known.has(word));
	const text = withoutLinks(title);
	const release = releaseIn(text, mayLead);
	if (release && NOT_OUT.test(release.after)) return "unreleased";
	const marker = UNRELEASED.exec(text);
	if (!marker) return release;
	if (release) return isDated(release) ? release : "unreleased";
	const lead = text.slice(0, marker.index);
	return mayLead(lead) || /(?:[([:]|[-–—] ?|: )$/.test(lead) ? "unreleased" : void 0;
}
function isBareUnreleased(title) {
	return wordsOf(withoutLinks(title).replace(UNRELEASED, "")).length === 0;
}
function versionIn(title) {
	return withoutLinks(title).match(VERSION)?.[0];
}
function isDated({ before, after }) {
	return dateIn(`${before} ${after}`) !== void 0;
}
function surroundingsLike({ before, after }, name, now) {
	const today = (part) => {
		const date = dateIn(part);
		return date ? part.slice(0, date.start) + date.format(now) + part.slice(date.end) : part;
	};
	const hasOwnNumber = (blanked(before, dateIn).match(/\d+/g) ?? []).some((digits) => !name.includes(digits));
	const hasOwnText = /[\p{L}\d]/u.test(blanked(after, dateIn).replace(/\b(?:released|on)\b/gi, ""));
	const date = dateIn(after);
	const closing = `${/^[\]*`_]*/.exec(after)?.[0]}${date ? ` (${date.format(now)})` : ""}`;
	return [hasOwnNumber ? `${/[[*`_]*v?$/i.exec(before)?.[0]}` : today(before), hasOwnText ? closing : today(after)];
}
function releaseIn(text, mayLead) {
	const undated = blanked(text, plainDateIn);
	const numbers = [...undated.matchAll(VERSION)].filter(({ 0: number, index }) => !DAY_FIRST.test(number) && mayLead(undated.slice(0, index)));
	const found = numbers.find(([number]) => !dateIn(number)) ?? numbers[0];
	if (!found) return void 0;
	return {
		before: text.slice(0, found.index),
		version: found[0],
		after: text.slice(found.index + found[0].length)
	};
}
function blanked(text, find) {
	const date = find(text);
	return date ? text.slice(0, date.start).padEnd(date.end) + text.slice(date.end) : text;
}
function wordsOf(text) {
	return text.toLowerCase().match(/[a-z]+/g) ?? [];
}
function withoutLinks(title) {
	return title.replace(/\[([^[\]]*)\]\([^()]*\)/g, "$1").replace(/`([^`<]*) <[^<>]*>`_+/g, "$1").replace(/<[^<>]*>/g, "");
}
// src/project/changelog/document.ts
const MAX_SEARCHED = 1048576;
const LINK_TARGET = /^(?:\[([^\]\r\n]{1,200})\]|\.\. _`?([^`:\r\n]{1,200})`?): +(\S+).*$/gm;
const COMMENT = /<!--(?:(?!<!--).)*?-->|^\.\. (?![\w:-]+::)[^\r\n]*/gms;
const PLACEHOLDER = /^(?:nothing(?: changed| here| new)?|no(?: unreleased| notable)? changes|none|n a|tb[ad]|todo)?(?: yet)?$/;
const UNRELEASED_LINE = /^\s+([*_]*(?:unreleased|not yet released)[.*_]*)[ \t]*(?![^\r\n])(?!\r?\n[-=~^]{3})/i;
var Changelog = class {
	file;
	projectName;
	markup;
	headings;
	releases;
	pending;
	#forms;
	constructor(file, projectName, version) {
		const { text } = file;
		this.file = file;
		this.projectName = projectName;
		this.headings = [...headingsOf(this.#isCut ? text.slice(0, text.lastIndexOf("\n", MAX_SEARCHED) + 1) : text)];
		this.#forms = [...new Set(this.headings.map(({ form }) => form))];
		this.markup = markupOf(file.path, this.#forms);
		const entries = [];
		for (const heading of this.headings) {
			const title = readTitle(heading.title, projectName);
			if (title && !this.#isSubsection({
				heading,
				title
			}, entries.at(-1))) entries.push({
				heading,
				title
			});
		}
		if (this.#isTitle(entries[0]?.heading, entries[1]?.heading) && entries[0]?.title === "unreleased") entries.shift();
		this.releases = entries.flatMap(({ heading, title }) => title === "unreleased" ? [] : {
			heading,
			...title
		});
		const waiting = entries.slice(0, this.releases[0] && entries.findIndex(({ title }) => title !== "unreleased"));
		const named = waiting.find(({ heading }) => standsForVersion(versionIn(heading.title) ?? "", version ?? ""));
		this.pending = (version !== void 0 && named || waiting[0])?.heading;
		if (this.#isCut && this.releases.length === 0) throw this.#tooLong();
	}
	levelOf(form) {
		if (!form.includes("/")) return form.length;
		if (this.markup === "rst") return this.#forms.indexOf(form) + 1;
		return form.endsWith("=") ? 1 : 2;
	}
	formBelow(form) {
		if (this.markup === "markdown") return "#".repeat(Math.min(this.levelOf(form) + 1, 6));
		const unused = [
			"/=",
			"/-",
			"/~",
			"/^",
			"/\"",
			"/+"
		].filter((each) => each !== form && !this.#forms.includes(each));
		return (this.#forms.includes(form) ? this.#forms[this.levelOf(form)] : void 0) ?? unused.find((each) => form === "=/=" || each !== "/=") ?? "/'";
	}
	bodyOf(heading) {
		const { text } = this.file;
		const later = this.headings.slice(this.headings.indexOf(heading) + 1);
		const nextRelease = this.releases.find((release) => release.heading.start > heading.start)?.heading;
		const isFlat = text.slice(heading.end, later[0]?.start).trim() === "" && later[0]?.form === heading.form;
		const level = this.levelOf(heading.form) - (isFlat && heading !== this.pending ? 1 : 0);
		const next = later.find((other) => other === nextRelease || this.levelOf(other.form) <= level);
		if (!next && this.#isCut) throw this.#tooLong();
		return {
			start: heading.end,
			end: heading.end + proseLength(text.slice(heading.end, next?.start))
		};
	}
	hasNotes(heading) {
		const { start, end } = this.bodyOf(heading);
		const inner = this.headings.filter((other) => other.start >= start && other.end <= end);
		return [start, ...inner.map((other) => other.end)].map((from, index) => this.file.text.slice(from, inner[index]?.start ?? end)).join("\n").replace(COMMENT, "").replace(LINK_TARGET, "").toLowerCase().split(/[\r\n]+/).some((line) => !PLACEHOLDER.test((line.match(/[\p{L}\d]+/gu) ?? []).join(" ")));
	}
	unreleasedLineOf({ end }) {
		const [found, line = ""] = UNRELEASED_LINE.exec(this.file.text.slice(end, end + 100)) ?? [];
		if (found === void 0) return void 0;
		const start = end + found.indexOf(line);
		return {
			start,
			end: start + line.length
		};
	}
	get #isCut() {
		return this.file.text.length > MAX_SEARCHED;
	}
	#isSubsection({ heading, title }, outer) {
		if (title === "unreleased" || !outer || isDated(title) || !/\p{L}/u.test(title.after)) return false;
		return outer.heading !== this.headings[0] && this.levelOf(heading.form) > this.levelOf(outer.heading.form) && (outer.title === "unreleased" || !title.version.startsWith(outer.title.version));
	}
	#isTitle(heading, next) {
		if (!heading || heading !== this.headings[0] || isBareUnreleased(heading.title)) return false;
		if (next) return this.levelOf(heading.form) < this.levelOf(next.form);
		return heading.form === "#" && !/\d/.test(heading.title);
	}
	#tooLong() {
		return new LimitError("The changelog is larger than the limit of 1 MiB that is searched, and its newest release is not within that.", "Keep the newest release at the top, and move old notes to another file.", { file: this.file.name });
	}
};
function proseLength(text) {
	let end = text.trimEnd().length;
	for (const { 0: line, index } of [...text.matchAll(LINK_TARGET)].reverse()) if (index + line.length >= end) end = text.slice(0, index).trimEnd().length;
	const lastLine = text.lastIndexOf("\n", end - 1) + 1;
	return /^(?:\.\. _.*:|<a [^<>]*><\/a>|\([\w.-]+\)=)$/.test(text.slice(lastLine, end)) ? text.slice(0, lastLine).trimEnd().length : end;
}
function markupOf(path, forms) {
	if (/\.rst$/i.test(path)) return "rst";
	if (/\.(?:md|markdown)$/i.test(path)) return "markdown";
	return forms.length > 0 && forms.every((form) => form.includes("/")) ? "rst" : "markdown";
}
// src/project/changelog/links.ts
const COMPARISON = /^(.*\/compare\/)(.+?)(\.\.\.?)([^.].*)$/;
const MAX_ADDRESS_LENGTH = 1e3;
function linkTargets(text) {
	return [...text.matchAll(LINK_TARGET)].map(({ 0: line, 1: markdown, 2: rst, 3: address = "", index }) => {
		return {
			label: (markdown ?? rst ?? "").toLowerCase(),
			address,
			line,
			start: index,
			end: index + line.length
		};
	}).filter(({ address }) => address.length <= MAX_ADDRESS_LENGTH);
}
function formatTarget(markup, label, address) {
	return markup === "rst" ? `.. _${label}: ${address}` : `[${label}]: ${address}`;
}
function changesUrl({ repositoryUrl, tag, previousTag }) {
	if (repositoryUrl === void 0 || tag === void 0) return void 0;
	if (previousTag === void 0) return `${repositoryUrl}/releases/tag/${inUrl(tag)}`;
	return `${repositoryUrl}/compare/${inUrl(previousTag)}...${inUrl(tag)}`;
}
function addressLike(address, old, release) {
	const [, base, , dots, oldTag] = COMPARISON.exec(address) ?? [];
	if (oldTag?.includes(old)) return `${base}${oldTag}${dots}${tagLike(oldTag, old, release)}`;
	return oldTag === void 0 && address.includes(old) ? address.replaceAll(old, release.version) : void 0;
}
function splitPendingAddress(address, old, release) {
	const [, base, oldTag, dots, branch] = COMPARISON.exec(address) ?? [];
	if (old !== void 0 && oldTag?.includes(old)) {
		const tag = tagLike(oldTag, old, release);
		return {
			released: `${base}${oldTag}${dots}${tag}`,
			pending: `${base}${tag}${dots}${branch}`
		};
	}
	const repository = /^(.+?)\/(?:compare|commits|tree)\//.exec(address)?.[1];
	if (old !== void 0 || repository === void 0) return void 0;
	const tag = inUrl(release.tag ?? `v${release.version}`);
	return {
		released: `${repository}/releases/tag/${tag}`,
		pending: `${repository}/compare/${tag}...HEAD`
	};
}
function tagLike(oldTag, old, { tag, version }) {
	return tag === void 0 ? oldTag.replace(old, version) : inUrl(tag);
}
function inUrl(tag) {
	return encodeURIComponent(tag).replaceAll("%2F", "/").replaceAll("(", "%28").replaceAll(")", "%29");
}
// src/project/changelog/new-heading.ts
const REFERENCE = /\[([^[\]]+)\]|`([^`]+)`_/;
const INLINE_LINK = /\[([^[\]]*)\]\(([^()]*)\)|`([^`<]*) <([^<>]*)>`_+/;
function newTitle(changelog, release) {
	const { file, markup, pending, releases, projectName } = changelog;
	const [top] = releases;
	const plain = top ? surroundingsLike(top, projectName, release.now).join(release.version) : firstTitle(changelog, release);
	const targets = linkTargets(file.text);
	const targetOf = (title = "") => targets.find(({ label }) => label === labelIn(title)?.toLowerCase());
	const [topTarget, pendingTarget] = [targetOf(top?.heading.title), targetOf(pending?.title)];
	const split = pendingTarget && splitPendingAddress(pendingTarget.address, top?.version, release);
	const isKept = pending !== void 0 && !versionIn(pending.title);
	const moved = split && isKept ? [{
		...pendingTarget,
		text: pendingTarget.line.replace(pendingTarget.address, () => split.pending)
	}] : [];
	const label = labelIn(plain);
	if (!label?.includes(release.version)) return {
		title: top ? withInlineLink(plain, top, release) : plain,
		targets: moved
	};
	if (targetOf(plain)) return {
		title: plain,
		targets: moved
	};
	const address = split?.released ?? (top && topTarget && addressLike(topTarget.address, top.version, release)) ?? changesUrl(release);
	if (address === void 0) return {
		title: markup === "markdown" && top !== void 0 && !topTarget ? plain : plain.replace(REFERENCE, () => label),
		targets: moved
	};
	const line = formatTarget(markup, label, address);
	const end = pendingTarget?.end ?? targets.at(-1)?.end;
	const [at, text] = topTarget ? [topTarget.start, `${line}\n`] : [end ?? file.text.trimEnd().length, `${end === void 0 ? "\n" : ""}\n${line}`];
	return {
		title: plain,
		targets: [...moved, {
			start: at,
			end: at,
			text
		}]
	};
}
function labelIn(title) {
	const [, markdown, rst] = REFERENCE.exec(title) ?? [];
	return markdown ?? rst;
}
function firstTitle({ markup, pending }, { version, now }) {
	const isLinked = labelIn(pending?.title ?? "") !== void 0;
	if (markup === "rst") return `${isLinked ? `\`${version}\`_` : version} (${isoDate(now)})`;
	return `${isLinked ? `[${version}]` : version} - ${isoDate(now)}`;
}
function withInlineLink(title, top, release) {
	const link = INLINE_LINK.exec(top.heading.title);
	const [oldText, oldAddress] = link?.slice(1).filter((group) => group !== void 0) ?? [];
	if (!link || !oldText?.includes(top.version) || oldAddress === void 0) return title;
	const address = addressLike(oldAddress, top.version, release) ?? changesUrl(release);
	if (address === void 0) return title;
	const text = oldText.replace(top.version, release.version);
	return title.replace(text, () => link[0].startsWith("[") ? `[${text}](${address})` : `\`${text} <${address}>\`__`);
}
// src/project/changelog/add-release.ts
function releasePending(changelog, pending, release) {
	const { title, targets } = newTitle(changelog, release);
	const heading = formatHeading(pending.form, title);
	return replaceAll(changelog, [versionIn(pending.title) ? {
		start: pending.start,
		end: pending.end,
		text: heading
	} : {
		start: pending.end,
		end: pending.end,
		text: `\n\n${heading}`
	}, ...targets]);
}
function dateRelease(changelog, heading, now) {
	const line = changelog.unreleasedLineOf(heading);
	return line && splice(changelog.file, line, `Released ${isoDate(now)}`);
}
function addRelease(changelog, release, notes) {
	const { file, pending, releases, headings, markup } = changelog;
	const top = releases[0]?.heading;
	const form = (top ?? pending)?.form ?? changelog.formBelow(headings[0]?.form ?? (markup === "rst" ? "/=" : "#"));
	const { title, targets } = newTitle(changelog, release);
	const section = `${formatHeading(form, title)}\n\n${notes(styleOf(changelog, form, top))}`;
	if (pending && versionIn(pending.title)) return replaceAll(changelog, [{
		start: pending.start,
		end: changelog.bodyOf(pending).end,
		text: section
	}, ...targets]);
	const at = pending ? changelog.bodyOf(pending).end : proseLength(file.text.slice(0, top?.start));
	const rest = file.text.slice(at);
	const gap = /^\s*/.exec(rest)?.[0] ?? "";
	const text = `${at === 0 ? "" : "\n\n"}${section}`;
	const missing = (gap === rest ? 1 : 2) - (gap.match(/\r\n?|\n/g)?.length ?? 0);
	return replaceAll(changelog, [{
		start: at,
		end: at,
		text: text + (gap === rest && targets.some(({ start }) => start === at) ? "" : "\n".repeat(Math.max(missing, 0)))
	}, ...targets]);
}
function styleOf(changelog, form, top) {
	const { file, headings, releases } = changelog;
	const [start, end] = top ? [top.end, releases[1]?.heading.start ?? file.text.length] : [0, 0];
	const isBelow = (other) => changelog.levelOf(other) > changelog.levelOf(form);
	return {
		subheading: headings.find((heading) => heading.start >= start && heading.end <= end && isBelow(heading.form))?.form ?? changelog.formBelow(form),
		bullet: /^([-*+]) /m.exec(file.text.slice(start, end))?.[1] ?? "-"
	};
}
function replaceAll({ file }, replacements) {
	const lineEnd = /\r\n?|\n/.exec(file.text)?.[0] ?? "\n";
	let result = file.text;
	for (const { start, end, text } of replacements.toSorted((a, b) => a.start - b.start).reverse()) result = result.slice(0, start) + text.replaceAll("\n", lineEnd) + result.slice(end);
	return rewrite(file, result);
}
// src/project/changelog/towncrier.ts
const MARKER = /^(?:\.\.|<!--) towncrier release notes start/m;
function leftToTowncrier(project, changelog, origin) {
	const { files } = project;
	const isNamedIn = (folder) => {
		const settings = settingsIn(project, folder);
		const name = settings?.string("filename") ?? "NEWS.rst";
		return settings !== void 0 && [folder, project.folder].some((base) => path.resolve(base, name) === changelog);
	};
	if (!MARKER.test(files.tryRead(changelog, origin)?.text ?? "") && ![project.folder, files.root].some(isNamedIn)) return;
	return {
		message: `towncrier writes ${quote(files.nameOf(changelog))}, so pyver adds no section to it.`,
		remedy: "Run `towncrier build --version VERSION` before the release. Its section is then used as the notes.",
		file: files.nameOf(changelog)
	};
}
function settingsIn({ files, folder: own, pyproject }, folder) {
	const read = (name) => {
		const file = files.tryRead(path.join(folder, name));
		return file?.text.includes("towncrier") ? parseToml(file).root : void 0;
	};
	return [read("towncrier.toml"), folder === own ? pyproject : read("pyproject.toml")].map((root) => root?.table("tool", "towncrier")).find((table) => table?.exists);
}
export { Changelog, LINK_TARGET, addRelease, changesUrl, dateRelease, formatHeading, headingsOf, isDated, leftToTowncrier, linkTargets, releasePending };
