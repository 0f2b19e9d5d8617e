import type { PbfWriter } from 'pbf';
import { quote } from '../../base/quote';
import { BadMessage, fieldOf, tags, type MessageReader } from './wire';

const { name: NAME, id: ID, value: VALUE, averaged: AVERAGED } = tags.feature;

/** A Feature message. One instance is reused for a whole file, and the name is decoded only on request. */
export class FeatureMessage {
  nameStart = 0;
  nameEnd = 0;
  id = -1;
  value = 1;
  /** NaN if the message has none. */
  averaged = NaN;

  read(reader: MessageReader, end: number): this {
    this.nameStart = this.nameEnd = 0;
    this.id = -1;
    this.value = 1;
    this.averaged = NaN;
    for (let tag = reader.nextTag(end); tag !== 0; tag = reader.nextTag(end)) {
      if (tag === NAME) {
        this.nameEnd = reader.readEnd();
        this.nameStart = reader.pos;
        reader.pos = this.nameEnd;
      } else if (tag === VALUE) this.value = reader.readFloat();
      else if (tag === ID) this.id = reader.readVarint(true);
      else if (tag === AVERAGED) this.averaged = reader.readFloat();
      else reader.skip(tag);
    }
    if (Number.isFinite(this.value)) return this;
    throw new BadMessage(`The feature ${quote(this.nameIn(reader))} has the value ${this.value}.`);
  }

  /** A feature that has only an id is named `(id N)`. Extractors never produce a space, so the name cannot clash. */
  nameIn(reader: MessageReader): string {
    return this.nameEnd > this.nameStart ? reader.textBetween(this.nameStart, this.nameEnd) : `(id ${this.id})`;
  }
}

export interface WrittenFeature {
  name: string;
  id?: number;
  value: number;
  averaged?: number;
}

export function writeFeature({ name, id, value, averaged }: WrittenFeature, writer: PbfWriter): void {
  const ownId = /^\(id (-?\d+)\)$/.exec(name)?.[1];
  if (ownId === undefined) writer.writeStringField(fieldOf(NAME), name);
  if (ownId !== undefined || id !== undefined) writer.writeVarintField(fieldOf(ID), Number(ownId ?? id));
  // Write the value even if it is 0, because a missing value means 1.
  writer.writeFloatField(fieldOf(VALUE), value);
  if (averaged !== undefined) writer.writeFloatField(fieldOf(AVERAGED), averaged);
}
