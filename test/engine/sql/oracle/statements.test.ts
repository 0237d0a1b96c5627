import { describe, expect, it } from 'vitest';
import { SqrDate } from '../../../../engine/base/values/date';
import { openSession } from './session';

const { rows } = openSession();
const table = (cases) => it.each(cases)('%s', (sql, wanted) => expect(rows(sql)).toBe(wanted));
const refusals = (cases) => it.each(cases)('refuses %s', (sql, text) => expect(() => rows(sql)).toThrow(text));

describe('outer joins with (+)', () => {
  table([
    [
      'select e.name, d.name from emp e, dept d where e.dept = d.id (+) order by e.id',
      'Ada|Books;bo|Books;Cy|Maps;Di|NULL',
    ],
    [
      'select d.id, count(e.id) from emp e, dept d where e.dept(+) = d.id group by d.id order by 1',
      '#10|#2;#20|#1;#30|#0',
    ],
    [
      "select d.id, e.name from emp e, dept d where e.dept(+) = d.id and e.name(+) = 'bo' order by 1",
      '#10|bo;#20|NULL;#30|NULL',
    ],
    ["select d.id, e.name from emp e, dept d where e.dept(+) = d.id and e.name = 'bo'", '#10|bo'],
    ['select d.id from emp e, dept d where (e.dept( + ) = d.id and e.id is null)', '#30'],
    [
      'select e.id, city from site s, dept d, emp e where d.site = s.code(+) and e.dept = d.id(+) order by 1',
      '#1|Oslo;#2|Oslo;#3|NULL;#4|NULL',
    ],
    ['select e.id, b.name from emp b, emp e where b.id(+) = e.boss and e.id < 3 order by 1', '#1|NULL;#2|Ada'],
    ['select id, city from dept, site where site = code(+) order by id', '#10|Oslo;#20|NULL;#30|NULL'],
    ['select * from site, dept where site = code(+) and id = 30', 'NULL|NULL|#30|Globes|S'],
    ["select id, city from dept, site where upper(code(+)) = nvl(site, 'W') order by id", '#10|Oslo;#20|Cork;#30|NULL'],
    [
      'select id, n from (select dept, count(*) n from emp group by dept), dept d where dept(+) = id order by n, id',
      '#20|#1;#10|#2;#30|NULL',
    ],
    [
      'select e.id from emp e where exists (select 1 from dept d, site s where d.site = s.code(+) and d.id = e.dept and city is null)',
      '#3',
    ],
    ["select count(*) from dept d, site s where s.code(+) = 'none'", '#0'],
    ['select d.id from emp e, dept d where e.dept = d.id(+) order by d.id', '#10;#10;#20;NULL'],
  ]);

  refusals([
    ['select 1 from emp e, dept d where e.dept(+) = d.id(+)', 'only one table'],
    ['select 1 from emp e, dept d where e.dept(+) = d.id and e.id = d.id(+)', 'to each other'],
    ['select 1 from emp e, dept d where e.dept(+) = d.id or d.id = 1', 'inside OR'],
    ['select 1 from emp e join dept d on 1 = 1, site s where d.site = s.code(+)', 'has JOIN'],
    ['select name(+) from emp', 'WHERE clause'],
    ['select 1 from emp, dept where nothing(+) = 1', 'column nothing'],
  ]);
});

describe('queries', () => {
  table([
    ['select id from dept minus select dept from emp', '#30'],
    ['(select id from dept) minus (select 10 from dual union all select 20 from dual)', '#30'],
    ['select id from dept where id in ((select 10 from dual) union (select 30 from dual)) order by 1', '#10;#30'],
    ['select ((select max(id) from dept) + 1) from sys.dual', '#31'],
    ['select unique dept from emp order by dept', '#10;#20;NULL'],
    ['select dept d from emp order by d desc', 'NULL;#20;#10;#10'],
    ['select pay from emp order by pay nulls first', 'NULL;#4.35;#1000;#1000.1'],
    ['select site from dept union select code from site order by site', 'N;S;W;NULL'],
    ['select id, rank() over (order by pay desc) from emp order by id', '#1|#2;#2|#3;#3|#4;#4|#1'],
    ['select sum(bonus) over (order by id rows between 1 preceding and current row) from emp', '#0.1;#0.3;#-0.1;#-0.3'],
    ['select sum(bonus), sum(pay * 3), avg(id), count(distinct dept) from emp', '#0|#6013.35|#2.5|#2'],
    ['select count(*) from emp having sum(bonus) = 0', '#4'],
    ['select pay - 1000, id / 2 from emp where id = 1', '#0.1|#0.5'],
    ['select id from emp where pay * 100 = 435', '#3'],
    ['select id from emp where grade = 2', '#2'],
    ["select decode(id, 1, 0, 2, 1 / (id - 1), 3, 1 / 0, 'never') from emp where id < 3", '#0;#1'],
    ["select id from emp where name like 'B%' or name like 'C%'", '#3'],
    ["select listagg(name, ',') within group (order by id desc) from emp", 'Di,Cy,bo,Ada'],
    ['select (select name from dept where id = e.dept) from emp e where id > 2', 'Maps;NULL'],
    [
      'with n (i) as (select 1 from dual union all select i + 1 from n where i < 3) select i / 2 from n',
      '#0.5;#1;#1.5',
    ],
    ['select /*+ full(e) */ id from emp e where id = 1 for update of pay nowait', '#1'],
    [
      'select e.id, name from emp e left join site on code = grade order by 1 offset 1 row fetch next 2 rows only',
      '#2|bo;#3|Cy',
    ],
  ]);

  refusals([
    ['select (select name from emp) from dual', 'several rows'],
    ['select id from emp start with boss is null connect by prior id = boss', 'CONNECT BY'],
    ['select 1 from emp where id > all (select id from dept)', '> ALL'],
    ['select max(id) keep (dense_rank first order by pay) from emp', 'KEEP'],
    ['select 1 from emp@remote', 'database link'],
    ['select id from emp fetch first 1 row with ties', 'WITH TIES'],
    ['select salary from emp', 'no such column: salary'],
    ['select id emp where', 'SQLite'],
  ]);
});

describe('ROWNUM', () => {
  table([
    ['select id from emp where rownum <= 2', '#1;#2'],
    ['select id from emp where id > 1 and 2 > rownum', '#2'],
    ['select id from emp where rownum = 2', ''],
    ['select id from emp where rownum between 1 and 2', '#1;#2'],
    ['select id from emp where rownum < 1', ''],
    ['select count(*) from emp e where e.dept = 10 and rownum = 1', '#1'],
    ['select id from emp where rownum <= 2 order by id desc', '#2;#1'],
    ['select rownum, id from (select id from emp order by id desc) where rownum < 3', '#1|#4;#2|#3'],
    ['select rownum, id from (select id from emp order by pay) order by id', '#3|#1;#2|#2;#1|#3;#4|#4'],
    ['select max(id) from (select id from emp order by pay) where rownum = 1', '#3'],
    [
      'select id from (select rownum n, a.* from (select id from emp order by id desc) a where rownum <= 3) where n > 1',
      '#3;#2',
    ],
    ['select id from emp where rownum = 1 union all select id from dept where id = 30 and rownum = 1', '#1;#30'],
  ]);

  refusals([
    ['select id from emp where rownum > 1', 'ROWNUM'],
    ['select id from emp where rownum = 1 or id = 3', 'ROWNUM'],
    ['select count(*) from emp, dept where rownum < 3', 'ROWNUM'],
    ['select max(rownum) from emp', 'ROWNUM'],
  ]);

  it('takes a bind', () => expect(rows('select id from emp where rownum <= :', 1.5)).toBe('#1'));
});

describe('a DATE keeps its type', () => {
  table([
    ['select max(hired), min(hired) + 1 from emp', '<2021-06-15>|<2019-02-01>'],
    ["select nvl(hired, '01-JAN-2000') from emp where id = 4", '<2000-01-01>'],
    [
      'select decode(id, 1, hired), case when id = 1 then hired end, coalesce(null, hired) from emp where id = 1',
      '<2019-01-31>|<2019-01-31>|<2019-01-31>',
    ],
    ['select d from (select trunc(hired) d, id from emp) where id = 2', '<2020-02-29>'],
    ['select (select max(hired) from emp) from dual', '<2021-06-15>'],
    ["select hired from emp where id = 1 union all select date '2000-01-01' from dual", '<2019-01-31>;<2000-01-01>'],
    ['select lag(hired) over (order by id) from emp where id < 3', 'NULL;<2019-01-31>'],
    ["select id from emp where hired > '01-MAR-20'", '#3'],
    ["select id from emp where hired between '2019-01-31' and '29-FEB-2020'", '#1'],
    ["select id from emp where hired in ('15-JUN-2021', '2019-01-31') order by 1", '#1;#3'],
  ]);

  it('compares with dates that were stored without a time', () => {
    const { run, rows } = openSession();
    run("update emp set hired = date('2021-06-15') where id = 3");
    const day = new SqrDate(2021, 6, 15, 0);
    const found = (test) => rows(`select count(*) from emp where id = 3 and ${test}`, day);
    expect(['=', '<>', '<', '<=', '>', '>='].map((operator) => found(`hired ${operator} :`)).join('')).toBe(
      '#1#0#0#1#0#1',
    );
    expect([found(': <= hired'), found('hired in (:)')]).toEqual(['#1', '#1']);
  });

  it('follows SQR_DB_DATE_FORMAT, and then ALTER SESSION', () => {
    const { run, rows } = openSession({ SQR_DB_DATE_FORMAT: 'DD.MM.YYYY' });
    expect(rows('select to_char(hired) from emp where hired = :', '31.01.2019')).toBe('31.01.2019');
    run("alter session set nls_date_format = 'MM/DD/YYYY'");
    expect(rows("select to_char(hired) from emp where hired = '01/31/2019'")).toBe('01/31/2019');
  });
});

describe('changes', () => {
  it('converts and rounds what it stores', () => {
    const { run, rows } = openSession();
    run("insert into emp (id, name, pay, hired) values (5, '', :, :)", 1.005, '15-JAN-99');
    run("insert into emp (pay, id, hired, name) select '2.5', 5.5, hired + 1, 0.5 from emp where id = 5");
    expect(rows('select id, name, pay, hired from emp where id > 4')).toBe(
      '#5|NULL|#1.01|<1999-01-15>;#6|.5|#2.5|<1999-01-16>',
    );
  });

  it('keeps every digit that SQLite can hold, and refuses to lose others', () => {
    const { run, rows } = openSession();
    run('create table big (n number(19), amount number(26,3))');
    run("insert into big values (to_number('9223372036854775806') + 1.0, 12345678901234.56)");
    run('update big set amount = amount + 0.01');
    expect(rows('select * from big')).toBe('#9223372036854775807|#12345678901234.57');
    expect(() => run('update big set amount = 12345678901234567.891')).toThrow('12345678901234567.891');
    expect(() => run('update big set amount = amount + 12340000000000000')).toThrow('12352345678901234.57');
  });

  it("takes Oracle's forms of UPDATE and DELETE", () => {
    const { run, rows } = openSession();
    expect(
      run('update emp e set e.pay = nvl(e.pay, 0) * 1.033, hired = add_months(hired, 1) where e.id in (1, 4)'),
    ).toBe(2);
    run('update emp e set (name, grade) = (select name, site from dept d where d.id = e.dept) where id = 1');
    expect(rows('select name, grade, pay, hired from emp where id = 1')).toBe('Books|N|#1033.1|<2019-02-28>');
    expect(run('delete emp e where e.dept = 10 and rownum = 1')).toBe(1);
    run('truncate table site');
    expect(rows('select count(*), (select count(*) from site) from emp')).toBe('#3|#0');
  });

  it.each([
    ['merge into emp using dual on (1 = 1) when matched then update set pay = 0', 'MERGE'],
    ['insert all into site values (1, 2) select * from dual', 'several tables'],
    ['begin null; end;', 'PL/SQL'],
    ['create sequence numbers', 'CREATE SEQUENCE'],
    ['create global temporary table work (n number)', 'COMMIT empties'],
    ["alter session set nls_sort = 'FRENCH'", 'NLS_SORT'],
    ["insert into emp (id, hired) values (9, 'soon')", "'soon' as a date"],
    ['update emp set boss = rownum', 'ROWNUM'],
  ])('refuses %s', (sql, text) => expect(() => openSession().run(sql)).toThrow(text));
});

describe('definitions', () => {
  it('replaces a view, whose expressions keep their types', () => {
    const { run, rows } = openSession();
    run('create or replace view v as select id from emp');
    run(`create or replace view v (id, due, place) as select e.id, decode(e.id, 4, date '2000-01-01', last_day(hired) + 1), d.name
         from emp e, dept d where e.dept = d.id (+) with read only`);
    run('create view w as select max(due) - 1 latest from v');
    expect(rows('select * from v where id > 2')).toBe('#3|<2021-07-01>|Maps;#4|<2000-01-01>|NULL');
    expect(rows("select latest, latest - date '2021-06-01' from w")).toBe('<2021-06-30>|#29');
  });

  it('keeps DATE through CREATE TABLE AS, and leaves no table if the query fails', () => {
    const { run, rows } = openSession();
    run('create table copy nologging tablespace users as select id, hired, trunc(hired) day, pay / 2 half from emp');
    expect(rows('select * from copy where id = 2')).toBe('#2|<2020-02-29 13:45:30>|<2020-02-29>|#500');
    expect(() => run('create table broken as select 1 / (id - 3) n from emp')).toThrow('Division by zero');
    expect(() => rows('select * from broken')).toThrow('no such table');
    run('drop table copy cascade constraints purge');
    expect(() => rows('select * from copy')).toThrow('no such table');
  });

  it('sees a table that was made anew with other types', () => {
    const { run, rows } = openSession();
    const later = (type, value) => {
      run(`create temporary table t (x ${type})`);
      run(`insert into t values (${value})`);
      const result = rows('select x + 1 from t');
      run('drop table t');
      return result;
    };
    expect([later('number', '1'), later('date', "'2020-01-01'")]).toEqual(['#2', '<2020-01-02>']);
  });

  it("takes Oracle's column types and storage options", () => {
    const { run, rows } = openSession();
    run(`create table t (line# number(*,0) not null enable, note varchar2(5 char), made date default sysdate)
         pctfree 0 storage (initial 64 next 64) parallel 4`);
    run('create unique index t_key on t (line#) tablespace indexes');
    run('alter session set sql_trace = true');
    run('insert into t (line#) values (1)');
    expect(rows('select line#, round(sysdate - made) from t')).toBe('#1|#0');
  });
});

describe("SQLite's own SQL", () => {
  table([
    ['select 7 / 2, 7 % 2', '#3|#1'],
    ["select name from emp where name like 'a%' limit 1", 'Ada'],
    ["select ifnull(grade, '') = '' from emp where id = 3", '#1'],
    ["select strftime('%Y', hired) / 10 from emp where id = 1", '#201'],
    ['with recursive n(i) as (select 1 union all select i + 1 from n where i < 3) select i / 2 from n', '#0;#1;#1'],
    ['select id from emp not indexed where id = 1', '#1'],
    ['select nvl(pay, 7) / 2 from emp order by pay desc limit 1', '#3.5'],
    ['select [name], "id" from emp natural join (select 1 id)', 'Ada|#1'],
  ]);

  it("does not take a table or a type for one of SQLite's functions", () => {
    const { run, rows } = openSession();
    run('create table total (half number(*,1), code char(2))');
    run('insert into total (half, code) values (7 / 2, cast(1 as char(2)))');
    expect(rows('select * from total')).toBe('#3.5|1 ');
    expect(rows('select trunc(hired) from emp where id = 2 limit 1')).toBe('<2020-02-29>');
  });

  it('runs an upsert and a trigger as they are', () => {
    const { run, rows } = openSession();
    run('create trigger noted after update on dept begin insert into site values (new.id, new.name); end');
    run("insert into dept (id, name) values (10, 'Atlases') on conflict (id) do update set name = excluded.name");
    expect(rows("select city from site where code = '10'")).toBe('Atlases');
  });
});
