-- The approved task that sets an element's next inspection, if one does.
alter table due_dates add column task text collate "C";
