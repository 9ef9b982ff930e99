<?php
require WP_CONTENT_DIR . '/sqlite/wp-includes/sqlite/db.php';
