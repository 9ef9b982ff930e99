<?php
// The settings of a site that lasts for one test file. PHP's warnings go to wp-content/debug.log.
define( 'WP_HOME', getenv( 'SITE_URL' ) );
define( 'WP_SITEURL', WP_HOME );
define( 'DB_ENGINE', 'sqlite' );
define( 'DB_NAME', 'test' );
define( 'FS_METHOD', 'direct' );
define( 'WP_DEBUG', true );
define( 'WP_DEBUG_LOG', true );
define( 'WP_DEBUG_DISPLAY', false );
define( 'DISABLE_WP_CRON', true );
// The editor drops a request to publish that comes while it is saving by itself.
define( 'AUTOSAVE_INTERVAL', 86400 );
$table_prefix = 'wp_';

defined( 'ABSPATH' ) || define( 'ABSPATH', __DIR__ . '/' );
require_once ABSPATH . 'wp-settings.php';
