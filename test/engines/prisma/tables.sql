CREATE TABLE "Item" (
  id integer PRIMARY KEY,
  title text, "titleFolded" text, notes text, "notesFolded" text,
  status text, priority integer, "priorityBig" bigint, labels text[],
  points double precision, "pointsExact" numeric(65, 30),
  due date, created timestamptz(3), "createdUtc" timestamp(3),
  urgent boolean, opens time(0), "opensText" text,
  low double precision, high double precision,
  "parentId" integer
);

CREATE TABLE "Tag" (id integer PRIMARY KEY, name text, "itemId" integer NOT NULL);

CREATE TYPE "Stage" AS ENUM ('todo', 'doing', 'is done');

CREATE TABLE "Ticket" (
  id integer PRIMARY KEY,
  name text NOT NULL,
  stage "Stage", stages "Stage"[],
  small smallint, count integer, counts integer[], big bigint,
  ratio double precision, price numeric(65, 30),
  token uuid, tokens uuid[]
);
CREATE TABLE "Company" (id integer PRIMARY KEY, name text, folded text, country text);
CREATE TABLE "Customer" (id integer PRIMARY KEY, name text, nick text, credit double precision, company_id integer);
CREATE TABLE "Order" (
  id integer PRIMARY KEY, total double precision, paid double precision, status text,
  due date, shipped date, customer_id integer
);
CREATE TABLE "Line" (id integer PRIMARY KEY, sku text, qty integer, order_id integer);
